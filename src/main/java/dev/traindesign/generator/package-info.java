/** The random instances of Alonso-Pecina and Romero (2017, Section 5.2). */
@NullMarked
package dev.traindesign.generator;

import org.jspecify.annotations.NullMarked;
