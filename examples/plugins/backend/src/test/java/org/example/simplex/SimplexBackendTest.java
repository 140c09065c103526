package org.example.simplex;

import io.swipt.spi.Backend;
import io.swipt.testkit.BackendConformance;

class SimplexBackendTest extends BackendConformance {
  @Override
  protected Backend backend() {
    return new SimplexBackend();
  }
}
