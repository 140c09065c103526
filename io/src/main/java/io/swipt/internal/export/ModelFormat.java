package io.swipt.internal.export;

import io.swipt.InvalidInputException;
import io.swipt.internal.backend.FlatModel;
import io.swipt.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The formats in which a model of linear rows and rotated cones can be written. */
public enum ModelFormat {
  /** CPLEX's LP format. */
  LP,
  /** Free MPS, with QCMATRIX sections for cones. */
  MPS;

  /** Returns the format that a file's extension picks, or throws {@link InvalidInputException}. */
  public static ModelFormat of(Path file) {
    String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    for (ModelFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw new InvalidInputException(
        "cannot tell the format of '" + file + "'", "end its name in .lp or .mps");
  }

  /** Returns the text of the file, in ASCII, with these lines as comments at its head. */
  public String write(Model model, List<String> comments) {
    FlatModel portable = Portable.of(FlatModel.of(model));
    StringBuilder text = new StringBuilder();
    for (String comment : comments) {
      text.append(this == LP ? "\\ " : "* ").append(Names.comment(comment)).append('\n');
    }
    if (this == LP) {
      new LpWriter(portable, text).write();
    } else {
      new MpsWriter(portable, text).write();
    }
    return text.toString();
  }
}
