/**
 * Our textbook formulations, for adding constraints to. Declare the method {@code exact} only if the constraints keep
 * an optimal schedule, as valid inequalities and symmetry breaking do. Otherwise declare it a {@code heuristic}: its
 * schedules then obey the constraints, and it claims no bound.
 */
@NullMarked
package dev.gapless.models.extend;

import org.jspecify.annotations.NullMarked;
