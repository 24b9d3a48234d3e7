package org.cirstaff.solver;

/**
 * A computed number with an estimate of its absolute error.
 *
 * @param value the number
 * @param error a deliberately cautious estimate of its distance from the true value
 */
public record Estimate(double value, double error) {}
