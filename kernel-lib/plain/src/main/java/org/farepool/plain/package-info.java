/**
 * The paper, written to be read. Open it beside these files, and take them in this order.
 *
 * <ol>
 *   <li>{@link Curve} is the chance that a rider accepts a discount (Section 3.1).
 *   <li>{@link Questionnaires} fits that curve to a survey (Appendix A).
 *   <li>{@link Decision} is one step, with its expected utility and gradient (Sections 3.3, 4.2).
 *   <li>{@link Relaxation} is RP-CO, a first guess at the discounts (Section 4.1).
 *   <li>{@link GradientSearch} is RGDS, the {@link Pricer} that improves that guess (Algorithm 1).
 *   <li>{@link Town}, {@code Vehicle} and {@link Evening} are the simulation (Sections 3.2, 6.1).
 * </ol>
 *
 * <p>Numbers in brackets are the paper's equations. The paper minimises the negative of the
 * utility. We maximise the utility, so our objectives and gradients have the other sign.
 *
 * <p>This package uses nothing else of farepool. The rest is called the engine. It computes the
 * same things for whole cities, and its tests hold it to this code. Two runs can still part. They
 * may choose differently between equally short paths or equally good assignments. And both solve
 * RP-CO to a tolerance, so an offer can differ by a few thousandths and get another answer.
 */
@NullMarked
package org.farepool.plain;

import org.jspecify.annotations.NullMarked;
