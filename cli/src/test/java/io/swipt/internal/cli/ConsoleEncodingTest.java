package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleEncodingTest {
  @ParameterizedTest
  @CsvSource({
    // The system, its usual encoding, what Java says of the stream, how it is read, what is seen.
    "Windows 11, Cp1252,     sun.stdout.encoding, cp437,   cp437,  █| µW é",
    "Windows 11, Cp1252,     stdout.encoding,     cp850,   cp850,  █| µW é",
    "Windows 11, Cp1252,     stdout.encoding,     cp1252,  cp1252, #| µW é",
    "Windows 11, Cp1251,     stdout.encoding,     cp866,   cp866,  █| uW ?",
    "Windows 11, MS936,      stdout.encoding,     ms936,   ms936,  █▏ uW é",
    "Windows 11, Cp1252,     sun.stdout.encoding, cp65001, UTF-8,  █▏ µW é",
    "Windows 11, Cp1252,     stdout.encoding,     Cp1252,  UTF-8,  █▏ µW é",
    "Windows 11, Cp1252,     sun.stderr.encoding, cp437,   UTF-8,  █▏ µW é",
    "Linux,      ISO-8859-1, sun.stdout.encoding, latin1,  UTF-8,  █▏ µW é"
  })
  void onlyAWindowsConsoleGetsItsCodePage(
      String os, String usual, String property, String value, String readAs, String seen)
      throws IOException {
    Properties system = new Properties();
    system.setProperty("os.name", os);
    system.setProperty("native.encoding", usual);
    system.setProperty(property, value);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = ConsoleEncoding.writer(bytes, ConsoleEncoding.of("stdout", system))) {
      out.write("█▏ µW é");
    }
    assertThat(bytes.toString(readAs)).isEqualTo(seen);
  }
}
