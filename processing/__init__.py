"""The Processing provider: layers in, one call to the core, layers and reports out."""
