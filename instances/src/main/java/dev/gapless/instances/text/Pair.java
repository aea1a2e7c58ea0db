package dev.gapless.instances.text;

import dev.gapless.instances.source.Located;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;

/** A machine as the file numbers it, and an operation's duration there. */
record Pair(int machine, BigDecimal duration, Place place) implements Located {}
