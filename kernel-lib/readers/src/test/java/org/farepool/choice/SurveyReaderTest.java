package org.farepool.choice;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.farepool.InputException;
import org.farepool.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyReaderTest {
  private static final String CLEAN =
      """
      respondent,detour_10,detour_20,detour_30,detour_40,detour_50
      007,<5,5-10,10-15,15-20,20-30
      7,30-40,>40,never,never,never
      12345678901234567890,never,<5,<5,<5,<5
      """;

  @TempDir Path folder;

  private Survey read(byte[] content) throws IOException {
    return Survey.read(Files.write(folder.resolve("answers.csv"), content));
  }

  private Survey read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  @Test
  void theBundledFileIsWhatTheCodeDraws() {
    Survey bundled = Survey.read(Repository.path("data/survey-synthetic.csv"));
    assertThat(bundled.responses()).isEqualTo(Survey.synthetic().responses());
    assertThat(bundled.isSynthetic()).isTrue();
    assertThat(bundled.valid()).hasSize(371);
  }

  @Test
  void everyWayOfSavingGivesTheCleanFilesAnswers() throws IOException {
    List<Response> clean = read(CLEAN).responses();
    assertThat(clean)
        .extracting(Response::respondent)
        .containsExactly("007", "7", "12345678901234567890");
    assertThat(clean.get(1).answers()).startsWith(Answer.UP_TO_40, Answer.ABOVE_40, Answer.NEVER);
    List<byte[]> variants =
        List.of(
            ("\uFEFF" + CLEAN).getBytes(UTF_8),
            CLEAN.replace(',', '\t').replace("\n", "\r\n").getBytes(UTF_16),
            CLEAN.replace(',', ';').replace('-', '–').getBytes(Charset.forName("windows-1252")),
            ("拼车问卷调查\n" + CLEAN.replace('<', '＜')).getBytes(Charset.forName("GBK")),
            CLEAN.toUpperCase(Locale.ROOT).replace(",", " , ").getBytes(UTF_8),
            ("Pooling survey,,,,,\n\n" + CLEAN + ",,,,,\n\n").getBytes(UTF_8),
            CLEAN.replace("5-10", "5% - 10%").replace("detour_", "Detour ").getBytes(UTF_8));
    for (byte[] variant : variants) {
      assertThat(read(variant).responses()).isEqualTo(clean);
    }
  }

  @Test
  void exportsAreReadAsTheyCome() throws IOException {
    String qualtrics =
        """
        StartDate,Status,ResponseId,Q1_1,Q1_2,Q2
        Start Date,Response Type,Response ID,"For a ride of 30 minutes,
        which discount? - 10% detour",Which discount if the detour is 20%?,Any detour?
        "{""ImportId"":""startDate""}",,,"{""ImportId"":""QID1""}","{""ImportId"":""QID2""}",
        2024-03-14,IP Address,R_1,Less than 5%,5% to 10%,no
        2024-03-14,IP Address,R_2,More than 40 percent,I would never share,yes
        2024-03-14,Survey Preview,R_3,<5,<5,
        2024-03-14,IP Address,R_4,<5,,
        """;
    String named = qualtrics.replace("Q1_1,Q1_2", "detour_10,detour_20");
    String forms =
        """
        Least discount by detour of 10% and more,,
        "Timestamp","Discount by detour, up to 100% [10%]","Discount by detour, up to 100% [20%]"
        "2024/03/14 4:10:00 PM GMT+8","<5","5-10"
        "2024/03/14 4:10:00 PM GMT+8",">40","Never"
        "2024/03/14 4:11:00 PM GMT+8","","Never"
        "2024/03/14 4:12:00 PM GMT+8","",""
        """;
    for (String export : List.of(qualtrics, named, forms)) {
      Survey survey = read(export);
      assertThat(survey.detourPercents()).containsExactly(10, 20);
      assertThat(survey.responses())
          .extracting(Response::answers)
          .containsExactly(
              List.of(Answer.UP_TO_5, Answer.UP_TO_10), List.of(Answer.ABOVE_40, Answer.NEVER));
      assertThat(survey.fit(10).unfinished()).isEqualTo(2);
    }
  }

  @Test
  void columnsMayStandInAnyOrder() throws IOException {
    Survey survey = read("detour_20,age,detour_10\nnever,31,<5\n");
    assertThat(survey.detourPercents()).containsExactly(10, 20);
    assertThat(survey.responses().get(0).answers()).containsExactly(Answer.UP_TO_5, Answer.NEVER);
  }

  @Test
  void namesAnswersThatASpreadsheetTurnedIntoDates() {
    for (String date :
        List.of(
            "10-May", "Oct-15", "05. Okt", "5月10日", "10/05/2026", "2026-05-10 00:00:00", "46152")) {
      assertThatThrownBy(() -> read(CLEAN.replace("5-10", date)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(
              "answers.csv", "line 2", "detour_20", date, "spreadsheet", "date");
    }
  }

  @Test
  void refusesWhatItCannotUse() {
    assertThatThrownBy(() -> read(CLEAN.replace(">40", "maybe")))
        .hasMessageContainingAll("line 3", "maybe", "30-40");
    assertThatThrownBy(() -> read(CLEAN.replace(">40", "7"))).hasMessageContaining("as text");
    assertThatThrownBy(() -> read("id,A detour of 10% or a detour of 20%?\n1,<5"))
        .hasMessageContaining("any of");
    assertThatThrownBy(() -> read(CLEAN.replace("007", "7")))
        .hasMessageContaining("also on line 2");
    assertThatThrownBy(() -> read(CLEAN.replace("_20", "_10"))).hasMessageContaining("two columns");
    assertThatThrownBy(() -> read("id,answer\n1,never\n")).hasMessageContaining("names no detour");
    assertThatThrownBy(() -> read("respondent,detour_40\n").fit(40))
        .hasMessageContaining("no answers");
  }

  @Test
  void damageGivesAResultOrAMessage() throws IOException {
    var random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes = CLEAN.getBytes(UTF_8);
      for (int hit = random.nextInt(3); hit >= 0; hit--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      try {
        assertThat(read(bytes).fit(40).rSquared()).isBetween(0.0, 1.0);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining("answers.csv");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 399);
  }
}
