"""What everything uses: messages and errors, progress and threads, files and plain values."""
