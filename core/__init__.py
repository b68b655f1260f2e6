"""The science, on arrays. Nothing here imports QGIS, Qt or GDAL.

Coordinates are WGS84 degrees, longitude first; distances are kilometres on the ellipsoid.
scipy, shapely and pyproj are imported inside the functions that use them, so that QGIS starts
fast, and starts even when one of them is missing.
"""

from . import earlier_names

earlier_names.install()
