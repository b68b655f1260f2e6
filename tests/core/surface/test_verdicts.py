import pytest

from macroseis.core.model.contrasts import Estimate
from macroseis.core.surface.basins import Contrast, _judged


@pytest.mark.parametrize(
    ("contrast", "se", "verdict"),
    [
        (0.4, 0.1, "amplifies"),
        (-0.4, 0.1, "attenuates"),
        (0, 0.1, "none"),
        (0, 0.3, "cannot_tell"),
        (0.27, 0.16, "cannot_tell"),
    ],
)
def test_a_verdict_follows_from_its_interval(contrast, se, verdict):
    own = Contrast(9, 0, 0, contrast, se, Estimate(contrast, se).p_value)
    assert _judged(own, "", 1).verdict == verdict
