"""Writes arrow.parquet, which has Arrow's notes and none by pandas. Needs pyarrow."""

import pyarrow as pa
import pyarrow.parquet as pq

seconds = [57900, None, 58230, 61200]


def instants(zone: str, offset_hours: int) -> pa.Array:
    """The same clock times of 14 March 2024, in a zone."""
    midnight = 1710374400 - 3600 * offset_hours
    return pa.array([s and midnight + s for s in seconds], pa.timestamp("s", zone))


table = pa.table({
    "id": pa.array([b"007", b"b", b"c", b"d"]),
    "origin": [101, 102, 103, 104],
    "destination": [105] * 4,
    "blob": [b"\x00\xff\x01"] * 4,
    "shanghai": instants("Asia/Shanghai", 8),
    "est": instants("EST", -5),
    "offset": instants("+05:00", 5),
    **{unit: pa.array(seconds, pa.duration("s")).cast(pa.duration(unit))
       for unit in ["s", "ms", "us", "ns"]},
})
pq.write_table(table, "arrow.parquet")
