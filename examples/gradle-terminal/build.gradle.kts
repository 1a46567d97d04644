plugins {
    application
}

repositories {
    // Twinline is on no public repository: `mvn install` puts it here.
    mavenLocal { content { includeGroup("org.twinline") } }
    mavenCentral()
}

dependencies {
    implementation(platform("org.twinline:twinline-bom:0.1.0"))
    implementation("org.twinline:twinline-swing")
    implementation("org.twinline:twinline-tty")
}

application {
    mainClass = "org.twinline.examples.terminal.ShellWindow"
    applicationDefaultJvmArgs = listOf("--enable-native-access=ALL-UNNAMED")
}
