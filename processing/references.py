"""The works that reports cite. A journal is given only where we could check it."""

from __future__ import annotations

_BSSA = "Bulletin of the Seismological Society of America"
ALBARELLO = "Albarello and D'Amico, Validation of intensity attenuation relationships"
ALLEN = (
    "Allen, Wald and Worden (2012), Intensity attenuation for active crustal regions, Journal of "
    "Seismology 16, 409–433"
)
BAKUN = (
    "Bakun and Wentworth (1997), Estimating earthquake location and magnitude from seismic "
    f"intensity data, {_BSSA} 87, 1502–1521"
)
LE_GOFF = "Le Goff et al. (2014), on the intensity attenuation of mainland Portugal"
LOPEZ_CASADO = (
    "López Casado, Molina Palacios, Delgado and Peláez (2000), Attenuation of intensity with "
    "epicentral distance in the Iberian Peninsula"
)
WELLS = (
    "Wells and Coppersmith (1994), New empirical relationships among magnitude, rupture length, "
    f"rupture width, rupture area, and surface displacement, {_BSSA} 84, 974–1002"
)
WORDEN = (
    "Worden, Thompson, Baker, Bradley, Luco and Wald (2018), Spatial and spectral interpolation of "
    f"ground-motion intensity measure observations, {_BSSA} 108, 866–875"
)

IN_FULL = {"Allen et al. (2012)": ALLEN, "Bakun and Wentworth (1997)": BAKUN}
"""By the short form that a law's file has."""
