"""pytest, from a folder that is not the checkout's root. See scripts/test."""

import pytest

if __name__ == "__main__":
    raise SystemExit(pytest.main())
