rootProject.name = "gradle-terminal"
