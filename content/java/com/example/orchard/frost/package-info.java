/// Cold nights, documented in Java sources.
package com.example.orchard.frost;
