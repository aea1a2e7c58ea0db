package dev.gapless.core.problem;

/** A schedule of parallel machines: each job in turn goes to the machine that is free first.  */
public record JobList(int[] order) {}
