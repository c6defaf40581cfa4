/** What all readers share: decoding bytes, unpacking zips, reading times and collecting faults. */
@NullMarked
package dev.punctual.format.text;

import org.jspecify.annotations.NullMarked;
