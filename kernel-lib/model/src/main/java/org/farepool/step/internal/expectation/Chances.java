package org.farepool.step.internal.expectation;

import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.ResponseTable;
import org.farepool.step.internal.assignment.IndexedStep;

/** The chances of one new request's answers, and their slopes, at each discount. */
public sealed interface Chances {
  /** The chance of an answer, which is one of those of {@link IndexedStep}. */
  double of(int answer, double discount);

  /** The derivative of {@link #of}. */
  double slope(int answer, double discount);

  /** The derivative of the logarithm of {@link #of}, for an answer that is possible. */
  double score(int answer, double discount);

  /** Whether the request may book a solo ride. */
  boolean maySolo();

  /** These chances where no solo ride could be served, so that booking one is as leaving. */
  Chances withoutSolo();

  /** The step's curve: p = G and q = s·(1 − G). */
  record OnCurve(AcceptanceCurve curve, double soloShare) implements Chances {
    @Override
    public double of(int answer, double discount) {
      double pooling = curve.probability(discount);
      return answer == IndexedStep.POOLED ? pooling : (1 - pooling) * share(answer);
    }

    @Override
    public double slope(int answer, double discount) {
      return (answer == IndexedStep.POOLED ? 1 : -share(answer)) * curve.slope(discount);
    }

    @Override
    public double score(int answer, double discount) {
      double pooling = curve.probability(discount);
      return curve.slope(discount) / (answer == IndexedStep.POOLED ? pooling : pooling - 1);
    }

    @Override
    public boolean maySolo() {
      return soloShare > 0;
    }

    @Override
    public Chances withoutSolo() {
      return new OnCurve(curve, 0);
    }

    private double share(int answer) {
      return answer == IndexedStep.SOLO ? soloShare : 1 - soloShare;
    }
  }

  /** A response of the request's own. */
  record OnTable(ResponseTable table, boolean maySolo) implements Chances {
    @Override
    public double of(int answer, double discount) {
      return switch (answer) {
        case IndexedStep.POOLED -> table.pooled(discount);
        case IndexedStep.SOLO -> maySolo ? table.solo(discount) : 0;
        default -> Math.max(0, 1 - table.pooled(discount) - of(IndexedStep.SOLO, discount));
      };
    }

    @Override
    public double slope(int answer, double discount) {
      return switch (answer) {
        case IndexedStep.POOLED -> table.pooledSlope(discount);
        case IndexedStep.SOLO -> maySolo ? table.soloSlope(discount) : 0;
        default -> -table.pooledSlope(discount) - slope(IndexedStep.SOLO, discount);
      };
    }

    @Override
    public double score(int answer, double discount) {
      return slope(answer, discount) / of(answer, discount);
    }

    @Override
    public Chances withoutSolo() {
      return new OnTable(table, false);
    }
  }
}
