package org.lpdt.study;

import org.apache.commons.math3.distribution.TDistribution;

/** The weighted mean and spread of a stream of numbers, by West's (1979) update. */
final class Moments {
  /** The share of a normal distribution below its mean plus one standard deviation. */
  static final double ONE_SIGMA = 0.8413447460685429;

  private int count;
  private double weights;
  private double squaredWeights;
  private double mean;
  private double squares;

  void add(double value, double weight) {
    count++;
    weights += weight;
    squaredWeights += weight * weight;
    double step = value - mean;
    mean += step * (weight / weights);
    squares += weight * step * (value - mean);
  }

  int count() {
    return count;
  }

  /** Kish's number of equally weighted values that would tell as much. */
  double effectiveCount() {
    return count == 0 ? 0 : weights * weights / squaredWeights;
  }

  double mean() {
    return mean;
  }

  /** The sample standard deviation. It needs an effective count above 1. */
  double standardDeviation() {
    return Math.sqrt(Math.max(0, squares) / (weights - squaredWeights / weights));
  }

  /** Half the width of the mean's 68% interval. */
  double meanError() {
    return student(effectiveCount() - 1) * standardDeviation() / Math.sqrt(effectiveCount());
  }

  /** How many standard errors make half of a 68% interval. */
  static double student(double degreesOfFreedom) {
    return new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(ONE_SIGMA);
  }
}
