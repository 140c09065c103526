package io.swipt.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import io.swipt.InvalidInputException;
import io.swipt.internal.text.Numbers;
import io.swipt.internal.text.Spelling;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The formats that a chart is drawn in. Text becomes outlines, so no reader needs the font. */
public enum ImageFormat {
  SVG,
  PDF,
  PNG;

  /** What journals ask of line art. A picture larger than a column gets no more pixels. */
  private static final double DOTS_PER_POINT = 600 / 72.0;

  private static final double MOST_PIXELS = 3.2e6;

  public String fileName(String stem) {
    return stem + "." + Spelling.word(this);
  }

  /**
   * Returns the bytes of the chart's file.
   *
   * @throws InvalidInputException if the chart is empty or too crowded, or Java cannot draw here
   */
  public byte[] draw(LineChart chart) throws IOException {
    return draw(ChartLayout.of(chart));
  }

  /** Draws it in every format. The pixels take as long as the rest, so they get a thread. */
  static Map<ImageFormat, byte[]> drawAll(ChartLayout layout) throws IOException {
    CompletableFuture<byte[]> pixels =
        CompletableFuture.supplyAsync(() -> PNG.drawInMemory(layout));
    return Map.of(SVG, SVG.draw(layout), PDF, PDF.draw(layout), PNG, pixels.join());
  }

  private byte[] drawInMemory(ChartLayout layout) {
    try {
      return draw(layout);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private byte[] draw(ChartLayout layout) throws IOException {
    double width = layout.width * layout.em();
    double height = layout.height * layout.em();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    switch (this) {
      case SVG -> svg(layout, Numbers.rounded(width, 5), Numbers.rounded(height, 5), output);
      case PDF -> pdf(layout, new PDRectangle((float) width, (float) height), output);
      case PNG -> png(layout, width, height, output);
    }
    return output.toByteArray();
  }

  private static void svg(ChartLayout layout, String width, String height, OutputStream output)
      throws IOException {
    Document document;
    try {
      document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D graphics = new SVGGraphics2D(context, true);
    new ChartPainter(layout, graphics).paint();
    Element root = graphics.getRoot();
    root.setAttributeNS(null, "width", width + "pt");
    root.setAttributeNS(null, "height", height + "pt");
    root.setAttributeNS(null, "viewBox", "0 0 " + width + " " + height);
    try (Writer writer = new OutputStreamWriter(output, UTF_8)) {
      graphics.stream(root, writer, false, false);
    }
  }

  private static void pdf(ChartLayout layout, PDRectangle size, OutputStream output)
      throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(size);
      document.addPage(page);
      document.setDocumentId(0L); // The default is the time, which would change the bytes.
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
      new ChartPainter(layout, graphics).paint();
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.save(output);
    }
  }

  private static void png(ChartLayout layout, double width, double height, OutputStream output)
      throws IOException {
    double scale = Math.min(DOTS_PER_POINT, Math.sqrt(MOST_PIXELS / (width * height)));
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(scale * width),
            (int) Math.round(scale * height),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    new ChartPainter(layout, graphics).paint();
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(output)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, resolution(writer, image, scale)));
    } finally {
      writer.dispose();
    }
  }

  /** Lets a word processor place the picture at its own size. */
  private static IIOMetadata resolution(
      ImageWriter writer, BufferedImage image, double dotsPerPoint) throws IOException {
    String perMetre = Long.toString(Math.round(dotsPerPoint * 72 / 0.0254));
    IIOMetadataNode density = new IIOMetadataNode("pHYs");
    density.setAttribute("pixelsPerUnitXAxis", perMetre);
    density.setAttribute("pixelsPerUnitYAxis", perMetre);
    density.setAttribute("unitSpecifier", "meter");
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(density);
    metadata.mergeTree(root.getNodeName(), root);
    return metadata;
  }
}
