package io.swipt.internal.arrays;

import io.swipt.internal.text.Spelling;
import java.io.IOException;
import java.util.Map;

/** The files that hold named arrays. */
public enum ArrayFormat {
  MAT,
  NPZ;

  public String ending() {
    return "." + Spelling.word(this);
  }

  public byte[] write(Map<String, Saved> arrays) throws IOException {
    return this == MAT ? MatWriter.write(arrays) : NpzWriter.write(arrays);
  }
}
