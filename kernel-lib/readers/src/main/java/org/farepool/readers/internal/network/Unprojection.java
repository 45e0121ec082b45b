package org.farepool.readers.internal.network;

import java.util.Map;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.farepool.city.Coordinates;
import org.farepool.city.internal.Place;
import org.jspecify.annotations.Nullable;

/**
 * Finds the degrees of projected places, by a least-squares plane through nodes that have both.
 * OSMnx gives none to the nodes that it makes by merging junctions.
 */
record Unprojection(Place centre, RealMatrix plane) {

  /** Fits places to their degrees; null unless three of them span an area. */
  static @Nullable Unprojection fit(Map<Place, Place> degreesByPlace) {
    if (degreesByPlace.size() < 3) {
      return null;
    }
    Place centre = degreesByPlace.keySet().iterator().next();
    double[][] from =
        degreesByPlace.keySet().stream()
            .map(place -> terms(place, centre))
            .toArray(double[][]::new);
    double[][] to =
        degreesByPlace.values().stream()
            .map(place -> new double[] {place.x(), place.y()})
            .toArray(double[][]::new);
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(from), 1e-3).getSolver();
    return solver.isNonSingular()
        ? new Unprojection(centre, solver.solve(new Array2DRowRealMatrix(to)))
        : null;
  }

  Place degrees(Place place) {
    double[] degrees = plane.preMultiply(terms(place, centre));
    return new Place(degrees[0], degrees[1]);
  }

  double errorM(Place place, Place degrees) {
    Place fitted = degrees(place);
    return Coordinates.DEGREES.distanceM(fitted.x(), fitted.y(), degrees.x(), degrees.y());
  }

  private static double[] terms(Place place, Place centre) {
    return new double[] {1, place.x() - centre.x(), place.y() - centre.y()};
  }
}
