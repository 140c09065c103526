package io.swipt.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** SHA-256 of a sequence of texts and numbers, in which no two sequences run together. */
public final class Digest {
  private static final int KEPT_BYTES = 12;

  private final MessageDigest sha = sha256();
  private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);

  /** Returns the whole SHA-256 of a file, in hexadecimal. */
  public static String of(Path file) throws IOException {
    MessageDigest sha = sha256();
    try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), sha)) {
      bytes.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(sha.digest());
  }

  public Digest add(double value) {
    sha.update(number.putDouble(0, value + 0.0).array());
    return this;
  }

  public Digest add(String text) {
    add(text.length());
    sha.update(text.getBytes(UTF_8));
    return this;
  }

  public Digest addAll(List<String> texts) {
    texts.forEach(this::add);
    return this;
  }

  /** Returns its first 96 bits, in hexadecimal. */
  public String finish() {
    return HexFormat.of().formatHex(sha.digest(), 0, KEPT_BYTES);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
