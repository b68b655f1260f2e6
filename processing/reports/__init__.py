"""Self-contained HTML reports. Each module fills a ``Page`` for one algorithm."""
