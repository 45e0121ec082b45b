package org.farepool.choice;

import java.nio.file.Path;
import java.util.List;
import org.farepool.InputException;

/**
 * Answers to the question "what is the least discount for which you would accept this detour?", as
 * in the paper's Appendix A.
 */
public final class Survey {
  private final String name;
  private final List<Integer> detourPercents;
  private final List<Response> responses;
  private final int unfinished;

  Survey(String name, List<Integer> detourPercents, List<Response> responses, int unfinished) {
    this.unfinished = unfinished;
    this.name = name;
    this.detourPercents = List.copyOf(detourPercents);
    this.responses = List.copyOf(responses);
  }

  /**
   * A survey from answers at hand.
   *
   * @param detourPercents the detours asked about, in rising order
   */
  public static Survey of(String name, List<Integer> detourPercents, List<Response> responses) {
    int previous = -1;
    for (int percent : detourPercents) {
      if (percent <= previous) {
        throw new InputException(
            "The detours of %s are %s. Give percentages of 0 or more in rising order."
                .formatted(name, detourPercents));
      }
      previous = percent;
    }
    for (Response response : responses) {
      if (response.answers().size() != detourPercents.size()) {
        throw new InputException(
            "Respondent '%s' of %s has %s answers for %s detours. Give one for each."
                .formatted(
                    response.respondent(), name, response.answers().size(), detourPercents.size()));
      }
    }
    return new Survey(name, detourPercents, responses, 0);
  }

  /**
   * Reads a table with the columns {@code respondent}, {@code detour_10}, {@code detour_20}, …, or
   * an export from Qualtrics or Google Forms.
   */
  public static Survey read(Path file) {
    return SurveyReader.read(file);
  }

  /** The bundled sample, {@code data/survey-synthetic.csv}: 403 made-up questionnaires. */
  public static Survey synthetic() {
    return synthetic(403, 1);
  }

  /**
   * Made-up questionnaires whose answers for a detour of 40% follow {@link
   * AcceptanceCurve#paper()}. As in the paper, 32 in 403 of them are inconsistent.
   */
  public static Survey synthetic(int respondents, long seed) {
    return SyntheticSurvey.draw(respondents, seed);
  }

  /** The name of the file, or the name given. */
  public String name() {
    return name;
  }

  /** Whether every respondent is marked as made up, by an id that begins with "synthetic". */
  public boolean isSynthetic() {
    return !responses.isEmpty()
        && responses.stream().allMatch(r -> r.respondent().startsWith(SyntheticSurvey.MARK));
  }

  /** The detours asked about, in rising order. */
  public List<Integer> detourPercents() {
    return detourPercents;
  }

  /** How many rows of the file lack an answer, or are marked as a trial, and were left out. */
  public int unfinished() {
    return unfinished;
  }

  /** All finished questionnaires. */
  public List<Response> responses() {
    return responses;
  }

  /** The questionnaires that pass the screening. */
  public List<Response> valid() {
    return responses.stream().filter(Response::isConsistent).toList();
  }

  /** The questionnaires whose required discount falls somewhere as the detour grows. */
  public List<Response> dropped() {
    return responses.stream().filter(response -> !response.isConsistent()).toList();
  }

  /** Screens the answers and fits the acceptance curve for one detour. */
  public SurveyFit fit(int detourPercent) {
    int question = detourPercents.indexOf(detourPercent);
    if (question < 0) {
      throw new InputException(
          "%s does not ask about a detour of %s%%. Choose one of %s."
              .formatted(name, detourPercent, detourPercents));
    }
    List<Answer> answers = valid().stream().map(r -> r.answers().get(question)).toList();
    if (answers.isEmpty()) {
      throw new InputException(
          responses.isEmpty()
              ? "%s has no answers. Give a row for each respondent.".formatted(name)
              : ("All %s respondents of %s ask for less as the detour grows, so none passes the "
                      + "screening. Check that the detour columns are not reversed.")
                  .formatted(responses.size(), name));
    }
    return new SurveyFit(
        detourPercent, answers, responses.size() - answers.size(), unfinished, isSynthetic());
  }

  @Override
  public String toString() {
    return "%s: %s %srespondents, %s valid%s, detours (%%) %s"
        .formatted(
            name,
            responses.size(),
            isSynthetic() ? "synthetic " : "",
            valid().size(),
            unfinished > 0 ? ", and " + unfinished + " unfinished" : "",
            detourPercents);
  }
}
