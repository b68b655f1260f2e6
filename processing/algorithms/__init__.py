"""One algorithm a file, in a folder for each toolbox group."""
