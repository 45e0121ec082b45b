package org.farepool.choice;

import java.util.List;

/**
 * One filled-in questionnaire.
 *
 * @param respondent who filled it in
 * @param answers one for each of the survey's detours, shortest first
 */
public record Response(String respondent, List<Answer> answers) {
  /** Copies the answers. */
  public Response {
    answers = List.copyOf(answers);
  }

  /** Whether the required discount never falls as the detour grows, the paper's screening rule. */
  public boolean isConsistent() {
    for (int i = 1; i < answers.size(); i++) {
      if (answers.get(i).compareTo(answers.get(i - 1)) < 0) {
        return false;
      }
    }
    return true;
  }
}
