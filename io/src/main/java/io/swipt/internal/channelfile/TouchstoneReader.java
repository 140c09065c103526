package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.internal.channelfile.array.Axes;
import io.swipt.internal.channelfile.array.Item;
import io.swipt.spi.Option;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a link for each frequency from the S-parameters that a network analyser saves. */
public final class TouchstoneReader extends ArrayReader {
  private static final Pattern PORTS_IN_NAME = Pattern.compile("(?i)\\.s(\\d{1,4})p$");

  @Override
  public String name() {
    return "touchstone";
  }

  @Override
  public String description() {
    return "S-parameters of any number of ports; a link for each frequency";
  }

  @Override
  public List<String> extensions() {
    return List.of("s2p", "s3p", "s4p", "snp", "ts");
  }

  @Override
  public boolean reads(String fileName) {
    return PORTS_IN_NAME.matcher(fileName).find() || super.reads(fileName);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Request.RX_PORTS, Request.TX_PORTS);
  }

  @Override
  List<Channel> channels(Request request) throws IOException {
    return channels(request, request.text());
  }

  static List<Channel> channels(Request request, String text) throws IOException {
    Matcher named = PORTS_IN_NAME.matcher(request.file().toString());
    Touchstone network = new Touchstone(text, named.find() ? Integer.parseInt(named.group(1)) : 0);
    return request.stack(
        List.of(Item.of("the link", network.link(request.ports()))),
        Optional.of(List.of(Axes.TRIAL, Axes.RX, Axes.TX)));
  }
}
