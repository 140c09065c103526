package io.swipt.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileUrisTest {
  @ParameterizedTest
  @CsvSource({
    "file:///home/a%20b/caf%C3%A9.swipt, /home/a b/café.swipt",
    "file:///home/a b/[1] café.swipt,    /home/a b/[1] café.swipt",
    "FILE://LocalHost/home/a.swipt,      /home/a.swipt",
    "file:/home/a.swipt,                 /home/a.swipt",
    "file:///c++/no#1?/a\\b%24.swipt,    /c++/no#1?/a\\b$.swipt",
    "file:///100%/50%de/%2520.swipt,     /100%/50%de/%20.swipt",
    "file://elsewhere/home/a.swipt,",
    "file:a.swipt,",
    "untitled:Untitled-1,"
  })
  void readsThemOnLinuxAndMacOs(String uri, String file) {
    assertThat(FileUris.fileName(uri, false)).isEqualTo(Optional.ofNullable(file));
  }

  @ParameterizedTest
  @CsvSource({
    "file:///c%3A/My%20Work/a.swipt,   c:\\My Work\\a.swipt",
    "file:///C:\\My Work\\a.swipt,     C:\\My Work\\a.swipt",
    "file://C:/a.swipt,                C:\\a.swipt",
    "file:C|/a.swipt,                  C:\\a.swipt",
    "file://localhost/C:/a.swipt,      C:\\a.swipt",
    "file://localhost/share/a.swipt,   \\\\localhost\\share\\a.swipt",
    "file://wsl%24/Debian/a.swipt,     \\\\wsl$\\Debian\\a.swipt",
    "file:////server/share/a.swipt,    \\\\server\\share\\a.swipt",
    "file://///server/share/a.swipt,   \\\\server\\share\\a.swipt",
    "git:/c%3A/a.swipt,"
  })
  void readsThemOnWindows(String uri, String file) {
    assertThat(FileUris.fileName(uri, true)).isEqualTo(Optional.ofNullable(file));
  }
}
