package org.farepool.pricing;

/** How a search finds the assignment in each scenario when it values discounts. */
public enum Recourse {
  /**
   * The best integer assignment, with scenarios sampled where a part of the step is large. In a
   * step with many new requests, sampled scenarios take the relaxed assignment instead, and the
   * result is {@linkplain Pricing#approximate() approximate}.
   */
  INTEGER,

  /** RAP-AS: a linear program for every scenario. See {@link RelaxedAssignment#allScenarios}. */
  RAP_AS,

  /** RAP-RS: the same answer from fewer programs. See {@link RelaxedAssignment#reduced}. */
  RAP_RS
}
