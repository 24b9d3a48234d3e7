package org.cirstaff.sim;

/**
 * How a simulation runs, with the defaults filled in.
 *
 * @param replications independent runs
 * @param warmUp the time that each runs before it measures
 * @param horizon the time for which each measures
 * @param timeStep the spacing of the exact draws of the arrival rate
 * @param timeStepError the relative error that this spacing leaves in the variance which the moving rate adds to the
 *     head count; the mean arrival rate has none
 */
public record Settings(int replications, double warmUp, double horizon, double timeStep, double timeStepError) {}
