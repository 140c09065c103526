/** Power splitting and time switching, which share every eigenchannel between both demands. */
@NullMarked
package io.swipt.internal.link.receiver;

import org.jspecify.annotations.NullMarked;
