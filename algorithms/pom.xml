<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.graphws</groupId>
    <artifactId>graphws-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>graphws-algorithms</artifactId>
  <description>Graph algorithms and their verifiers.</description>

  <properties>
    <argLine>${quick.jvm}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.graphws</groupId>
      <artifactId>graphws-graphs</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphws</groupId>
      <artifactId>graphws-datasets</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes>
                <include>io.graphws:graphws-queues</include>
                <include>io.graphws:graphws-engine</include>
                <include>io.graphws:graphws-graphs</include>
                <include>io.graphws:graphws-datasets:*:*:test</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
