package org.cirstaff.sim;

/**
 * An estimate from independent replications.
 *
 * @param mean the estimate
 * @param standardError its standard error; mean ± 2 standard errors covers the truth about 95% of the time
 */
public record Statistic(double mean, double standardError) {}
