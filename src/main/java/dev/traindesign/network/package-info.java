/** An instance indexed for the algorithms: numbers for names, and scaled integers for decimals. */
@NullMarked
package dev.traindesign.network;

import org.jspecify.annotations.NullMarked;
