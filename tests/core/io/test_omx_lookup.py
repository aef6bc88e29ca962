"""The Java OMX library reads no lookup of 64-bit integers."""

import h5py
import numpy as np
import pytest

from tollscape.core.io.formats.omx import write_omx


@pytest.mark.parametrize(("largest", "dtype"), [(2**31 - 1, np.int32), (2**31, np.int64)])
def test_zone_ids_take_32_bits_where_they_fit(largest, dtype, tmp_path):
    write_omx(tmp_path / "a.omx", np.array([1, largest], np.int64), [("time", np.eye(2))])
    with h5py.File(tmp_path / "a.omx") as file:
        assert (file["lookup/zone_id"].dtype, list(file["lookup/zone_id"])) == (dtype, [1, largest])
