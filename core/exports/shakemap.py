"""A map of intensity as a ShakeMap's ``grid.xml``."""

from __future__ import annotations

from datetime import datetime, timezone
from html import escape

import numpy as np

from ..geometry.grid import Grid
from ..laws.source import Source
from ..readers.formats.shakemap import NO_TIME
from .sheets import CONTROLS


def _attribute(text: str) -> str:
    """In ASCII, since ShakeMap's reader opens a file in its machine's own encoding."""
    return escape(CONTROLS.sub(" ", text)).encode("ascii", "xmlcharrefreplace").decode()


def _timestamp(date: str) -> str:
    try:
        return datetime.fromisoformat(date[:19]).isoformat()
    except ValueError:
        return NO_TIME


def grid_xml(
    grid: Grid,
    value: np.ndarray,
    sd: np.ndarray,
    source: Source,
    name: str,
    kind: str,
    about: str,
    date: str = "",
) -> str:
    """``kind`` is ACTUAL or SCENARIO. The format has no blanks, so every node must have a value."""
    now = datetime.now(timezone.utc)
    lon, lat = np.meshgrid(grid.lons, grid.lats)
    rows = zip(*(np.ravel(band).tolist() for band in (lon, lat, value, sd)))
    key, units = _attribute(name or "earthquake"), {"LON": "dd", "LAT": "dd"}
    fields = (
        f'<grid_field index="{k}" name="{field}" units="{units.get(field, "intensity")}"/>'
        for k, field in enumerate(("LON", "LAT", "MMI", "STDMMI"), 1)
    )
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<shakemap_grid xmlns="http://earthquake.usgs.gov/eqcenter/shakemap" '
        f'event_id="{key}" shakemap_id="{key}" shakemap_version="1" '
        f'process_timestamp="{now:%Y-%m-%dT%H:%M:%S}Z" '
        f'shakemap_originator="Macroseis" shakemap_event_type="{kind}">',
        f'<event event_id="{key}" magnitude="{source.size:.2f}" depth="{source.depth_km:.1f}" '
        f'lat="{source.lat:.4f}" lon="{source.lon:.4f}" event_timestamp="{_timestamp(date)}" '
        f'event_description="{_attribute(about)}"/>',
        f'<grid_specification lon_min="{lon.min():.5f}" lat_min="{lat.min():.5f}" '
        f'lon_max="{lon.max():.5f}" lat_max="{lat.max():.5f}" '
        f'nominal_lon_spacing="{grid.dlon:.6f}" nominal_lat_spacing="{grid.dlat:.6f}" '
        f'nlon="{grid.cols}" nlat="{grid.rows}"/>',
        *fields,
        "<grid_data>",
        *("{:.5f} {:.5f} {:.2f} {:.2f}".format(*row) for row in rows),
        "</grid_data>",
        "</shakemap_grid>",
    ]
    return "\n".join(lines) + "\n"
