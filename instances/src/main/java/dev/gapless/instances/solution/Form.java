package dev.gapless.instances.solution;

import java.util.List;

/** One way to read a file: what to call it, what the file then says, and what had to be assumed. */
public record Form(String name, StatedSolution plan, List<String> assumptions) {}
