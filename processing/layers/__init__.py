"""Between QGIS layers or GDAL rasters and the arrays of the core."""
