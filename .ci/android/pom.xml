<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks the classes that a game loads against Android API 26: mvn -f .ci/android process-classes, after a build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.github.pinchmap</groupId>
  <artifactId>android-check</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <library.classes>${project.basedir}/../../target/classes</library.classes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jmonkeyengine</groupId>
      <artifactId>jme3-core</artifactId>
      <version>3.9.0-stable</version>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/../../target/android</directory>
    <resources>
      <!-- A use of any of the library's other classes fails the check too, so this list cannot fall behind. -->
      <resource>
        <directory>${library.classes}</directory>
        <includes>
          <include>io/github/pinchmap/*.class</include>
          <include>io/github/pinchmap/format/**</include>
          <include>io/github/pinchmap/internal/binding/**</include>
          <include>io/github/pinchmap/internal/method/**</include>
          <include>io/github/pinchmap/internal/pixels/Srgb.class</include>
          <include>io/github/pinchmap/internal/sharpen/**</include>
          <include>io/github/pinchmap/internal/texture/**</include>
          <include>io/github/pinchmap/raster/Parallel*.class</include>
          <include>io/github/pinchmap/raster/Scalars.class</include>
          <include>io/github/pinchmap/internal/text/**</include>
          <include>io/github/pinchmap/internal/vector/**</include>
          <include>io/github/pinchmap/internal/words/**</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <version>1.24</version>
        <configuration>
          <!-- The API, and what D8 rewrites for every version, such as List.of. -->
          <signature>
            <groupId>com.toasttab.android</groupId>
            <artifactId>gummy-bears-api-26</artifactId>
            <version>0.12.0</version>
          </signature>
          <!-- D8 rewrites records too. -->
          <ignores>
            <ignore>java.lang.Record</ignore>
          </ignores>
        </configuration>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
