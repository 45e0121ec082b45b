"""Writes the made-up Parquet files in this folder. Needs pandas and pyarrow."""
import datetime
import decimal

import pandas as pd

local = pd.to_datetime(["2024-03-14 16:05:00", None, "2024-03-14 16:10:30", "2024-03-14 17:00:00"])
trips = pd.DataFrame({
    "id": ["007", "b", "c", "d"],
    "origin": pd.array([101, 102, 103, 104], dtype="int32"),
    "destination": [105.0, 105.0, 105.0, 105.0],
    "passenger_count": [2.0, 1.0, None, 3.0],
    "mode": pd.Categorical(["drt", "drt", "drt", "walk"]),
    "stops": [[1], [], [2, 3], [4]],
    **{unit: local.as_unit(unit) for unit in ["s", "ms", "us", "ns"]},
    "zoned": local.tz_localize("Asia/Shanghai"),
    "utc": local.tz_localize("Asia/Shanghai").tz_convert("UTC"),
    "text": local.strftime("%Y-%m-%d %H:%M:%S"),
    "clock": [None if pd.isna(t) else t.time() for t in local],
    "duration": local - pd.Timestamp("2024-03-14"),
    "decimal": [decimal.Decimal("57900.0"), None, decimal.Decimal("58230.0"), decimal.Decimal("61200.0")],
    "day": [datetime.date(2024, 3, 14)] * 4,
})
codecs = ["snappy", "gzip", "zstd", "brotli", "lz4", "none"]
trips.to_parquet("trips.parquet", row_group_size=3, compression={
    name: codecs[i % len(codecs)] for i, name in enumerate(trips)})
trips[["id", "origin", "destination", "ns"]].to_parquet(
    "int96.parquet", use_deprecated_int96_timestamps=True, data_page_version="2.0",
    use_dictionary=False, write_page_checksum=True)
