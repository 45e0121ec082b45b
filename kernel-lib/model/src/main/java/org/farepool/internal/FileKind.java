package org.farepool.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The kinds of result that farepool saves, each known by how it has begun in every release. */
public enum FileKind {
  POLICY("a trained policy", "\\{.*\"kind\"\\s*:\\s*\"farepool trained policy\""),
  STEP("a pricing step", "(?i)[{/].*\"new.?requests\"\\s*:"),
  RUN_SUMMARY("a run's summary", "\\{(?=.*\"formatVersion\").*\"vehicles\""),
  TRIPS("a run's trip log", "id,request_s,origin_node,destination_node,direct_m,fare,discount,"),
  LEGS("a run's legs", "vehicle,from_node,to_node,start_s,end_s,length_m,on_board,"),
  STUDY_SUMMARY("a study's summary", "\\{(?=.*\"format\")(?=.*\"runs\").*\"failed\""),
  STUDY_RUNS("a study's runs", "city,vehicles,capacity,policy,seed,revenue_per_vehicle,service_"),
  FAILURES("a study's failures", "city,vehicles,capacity,policy,seed,\\V*synthetic,error\n"),
  COMPARISON("a study's comparison", "city,vehicles,capacity,policy,\\V*stands_for,baseline,"),
  JOB_SCRIPT("a study's job script", "#!/bin/sh\n# Written by farepool"),
  SEARCH_RUNS("a search's runs", "\\V*city,vehicles,capacity,day,seed,policy,revenue_per_"),
  SEARCH_TABLE("a search's table", "\\V*,round,misfit\n|figure,market,best_fixed,|rule_set,"),
  SEARCH_RULES("a search's rules", "\\{[^{]*\"matching-radius-m\"[^{]*\\z"),
  BUILD("a note of the version", "\\{\\s*\"version\": \"\\V*(\\s*\"commit\"\\V*)?\\s*}\\s*\\z"),
  REPLAY("a replay", "<!doctype html>.{0,300}<title>Replay of "),
  LATEX("a table in LaTeX", "(%\\V*\n)?\\\\begin\\{(table|tabular)}(?!.*\\\\end\\{\\2}\\s*\\S)"),
  MARKDOWN("a table in Markdown", "(\\*\\*\\V*\n\n)?\\|\\V*\n\\|[ :-](?!.*\n[^|\n])"),
  PNG("a PNG picture", "\u0089PNG"),
  GIF("a GIF picture", "GIF8"),
  PDF("a PDF picture", "%PDF-"),
  SVG("an SVG picture", "(<\\?xml.{0,400})?<svg\\b"),
  OTHER("a file", "");

  private static final int HEAD_BYTES = 1 << 16;

  private final String words;
  private final Pattern start;

  FileKind(String words, String start) {
    this.words = words;
    this.start = Pattern.compile(start, Pattern.DOTALL);
  }

  /** The kind of a file, whatever line ends or byte order mark an editor gave it. */
  static FileKind of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String bytes = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
      // UTF-8 has the byte 0x85 within letters, where a pattern would see the end of a line.
      String head = bytes.replaceAll("\\A(\u00ef\u00bb\u00bf)?\\s*|[\r\u0085]", "");
      return Arrays.stream(values())
          .filter(kind -> kind.start.matcher(head).lookingAt())
          .findFirst()
          .orElseThrow();
    }
  }

  @Override
  public String toString() {
    return words;
  }
}
