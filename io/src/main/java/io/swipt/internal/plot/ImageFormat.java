package io.swipt.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import io.swipt.InvalidInputException;
import io.swipt.internal.text.Spelling;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import javax.imageio.ImageIO;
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
import org.knowm.xchart.XYChart;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The formats that a chart is drawn in. Text becomes outlines, so no reader needs the font. */
public enum ImageFormat {
  SVG,
  PDF,
  PNG;

  /** Gives over 500 dots an inch at a journal's column width. */
  private static final int PNG_SCALE = 3;

  public String fileName(String stem) {
    return stem + "." + Spelling.word(this);
  }

  /**
   * Returns the bytes of the chart's file.
   *
   * @throws InvalidInputException if the chart is empty or too crowded, or Java cannot draw here
   */
  public byte[] draw(LineChart chart) throws IOException {
    System.setProperty("java.awt.headless", "true");
    XYChart styled = ChartLayout.of(chart, Typeface.of(chart));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    switch (this) {
      case SVG -> svg(styled, output);
      case PDF -> pdf(styled, output);
      case PNG -> png(styled, output);
    }
    return output.toByteArray();
  }

  private static void svg(XYChart chart, OutputStream output) throws IOException {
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
    graphics.setSVGCanvasSize(new Dimension(chart.getWidth(), chart.getHeight()));
    paint(chart, graphics);
    Element root = graphics.getRoot();
    root.setAttributeNS(null, "viewBox", "0 0 " + chart.getWidth() + " " + chart.getHeight());
    try (Writer writer = new OutputStreamWriter(output, UTF_8)) {
      graphics.stream(root, writer, false, false);
    }
  }

  private static void pdf(XYChart chart, OutputStream output) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDRectangle size = new PDRectangle(chart.getWidth(), chart.getHeight());
      PDPage page = new PDPage(size);
      document.addPage(page);
      document.setDocumentId(0L); // The default is the time, which would change the bytes.
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
      paint(chart, graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.save(output);
    }
  }

  private static void png(XYChart chart, OutputStream output) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * chart.getWidth(),
            PNG_SCALE * chart.getHeight(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    paint(chart, graphics);
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(output)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private static void paint(XYChart chart, Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    chart.paint(graphics, chart.getWidth(), chart.getHeight());
  }
}
