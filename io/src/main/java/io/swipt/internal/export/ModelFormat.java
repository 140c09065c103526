package io.swipt.internal.export;

import io.swipt.InvalidInputException;
import io.swipt.internal.backend.FlatModel;
import io.swipt.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The formats in which a model can be written. */
public enum ModelFormat {
  /** CPLEX's LP format. */
  LP,
  /** Free MPS, with QCMATRIX sections for cones. */
  MPS,
  /** The Conic Benchmark Format. */
  CBF,
  /** SDPA's sparse format. */
  SDPA;

  /** Returns the format that a file's extension picks, or throws {@link InvalidInputException}. */
  public static ModelFormat of(Path file) {
    String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    for (ModelFormat format : values()) {
      if (name.endsWith("." + format.name()) || (format == SDPA && name.endsWith(".DAT-S"))) {
        return format;
      }
    }
    throw new InvalidInputException(
        "cannot tell the format of '" + file + "'", "end its name in .lp, .mps, .cbf or .dat-s");
  }

  /** Returns whether it has more than linear rows and rotated cones, and can maximise. */
  public boolean isConic() {
    return this == CBF || this == SDPA;
  }

  /**
   * Returns the text of the file, in ASCII, with these lines as comments at its head.
   *
   * @param maximize whether CBF states the model as maximising minus its cost. SDPA's format always
   *     does, and the others never.
   */
  public String write(Model model, boolean maximize, List<String> comments) {
    StringBuilder text = new StringBuilder();
    for (String comment : comments) {
      text.append(this == LP ? "\\ " : this == CBF ? "# " : "* ")
          .append(Names.comment(comment))
          .append('\n');
    }
    switch (this) {
      case LP -> new LpWriter(Portable.of(FlatModel.of(model)), text).write();
      case MPS -> new MpsWriter(Portable.of(FlatModel.of(model)), text).write();
      case CBF -> new CbfWriter(model, maximize, text).write();
      case SDPA -> new SdpaWriter(model, text).write();
    }
    return text.toString();
  }
}
