<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.farepool</groupId>
    <artifactId>farepool</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>kernel-lib</artifactId>
  <name>farepool library</name>
  <description>All of farepool, with its plots, notebook helpers and commands. It holds every test.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <!-- Mutation testing runs here alone, where the tests are. -->
    <skipPitest>false</skipPitest>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.farepool</groupId>
      <artifactId>farepool-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.farepool</groupId>
      <artifactId>farepool-simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.farepool</groupId>
      <artifactId>farepool-readers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.farepool</groupId>
      <artifactId>farepool-studies</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.farepool</groupId>
      <artifactId>farepool-paper</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.knowm.xchart</groupId>
      <artifactId>xchart</artifactId>
      <version>4.0.3</version>
    </dependency>
    <dependency>
      <groupId>de.erichseifert.vectorgraphics2d</groupId>
      <artifactId>VectorGraphics2D</artifactId>
      <version>0.13</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <!-- The library under IJava, which itself is in no registry. -->
    <dependency>
      <groupId>io.github.spencerpark</groupId>
      <artifactId>jupyter-jvm-basekernel</artifactId>
      <version>2.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../data</directory>
        <targetPath>org/farepool/data</targetPath>
        <includes>
          <include>exercises/**</include>
          <include>survey-synthetic.csv</include>
        </includes>
      </resource>
      <resource>
        <directory>..</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
      <resource>
        <directory>python/src/farepool</directory>
        <targetPath>org/farepool/python</targetPath>
        <includes>
          <include>*.py</include>
        </includes>
      </resource>
      <!-- With these, lab has the manual and the Javadoc from the jar alone. -->
      <resource>
        <directory>..</directory>
        <targetPath>org/farepool/manual</targetPath>
        <includes>
          <include>README.md</include>
          <include>LICENSE</include>
          <include>CHANGELOG.md</include>
          <include>CITATION.cff</include>
          <include>docs/**</include>
          <include>figures/*.png</include>
        </includes>
      </resource>
      <resource>
        <directory>model/src/main/java</directory>
        <targetPath>org/farepool/source</targetPath>
      </resource>
      <resource>
        <directory>simulator/src/main/java</directory>
        <targetPath>org/farepool/source</targetPath>
      </resource>
      <resource>
        <directory>readers/src/main/java</directory>
        <targetPath>org/farepool/source</targetPath>
      </resource>
      <resource>
        <directory>studies/src/main/java</directory>
        <targetPath>org/farepool/source</targetPath>
      </resource>
      <resource>
        <directory>paper/src/main/java</directory>
        <targetPath>org/farepool/source</targetPath>
      </resource>
      <resource>
        <directory>src/main/java</directory>
        <targetPath>org/farepool/source</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- The notebooks, without their outputs, which are large. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>notebooks</id>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="packed" location="${project.build.outputDirectory}/org/farepool/notebooks"/>
                <delete dir="${packed}"/>
                <copy todir="${packed}">
                  <fileset dir="../notebooks" includes="*.ipynb"/>
                </copy>
                <replaceregexp flags="gs" encoding="UTF-8" match='\n   "outputs": \[\n.*?\n   \]'
                               replace='${line.separator}   "outputs": []'>
                  <fileset dir="${packed}"/>
                </replaceregexp>
                <replaceregexp flags="g" encoding="UTF-8" match='(\n   "execution_count": )\d+' replace="\1null">
                  <fileset dir="${packed}"/>
                </replaceregexp>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <argLine>-Xmx2g -Djava.awt.headless=true</argLine>
          <environmentVariables>
            <FAREPOOL_CACHE>${project.build.directory}/cache-${surefire.forkNumber}</FAREPOOL_CACHE>
          </environmentVariables>
        </configuration>
      </plugin>
      <!-- The list of everything in the jar. A library that names no licence fails the build. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.1</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/META-INF</outputDirectory>
              <excludedGroups>org\.farepool</excludedGroups>
              <includedScopes>compile,runtime</includedScopes>
              <failOnMissing>true</failOnMissing>
              <force>true</force>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Each library's own licences and notices, which would overwrite each other in one jar. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>licences</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <excludeGroupIds>org.farepool</excludeGroupIds>
              <includeScope>runtime</includeScope>
              <includes>*LICENSE*,META-INF/*LICENSE*,META-INF/NOTICE*</includes>
              <outputDirectory>${project.build.outputDirectory}/META-INF/licenses</outputDirectory>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <markersDirectory>${project.build.directory}/licence-markers</markersDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/farepool.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <!-- These are in META-INF/licenses. Our LICENSE and NOTICE come first and stay. -->
                    <exclude>LICENSE-*</exclude>
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/NOTICE.txt</exclude>
                  </excludes>
                </filter>
                <!-- Tablesaw brings 38 MB in these two and can reach a tenth. JarTest proves that
                     nothing it can reach is left out. -->
                <filter>
                  <artifact>com.ibm.icu:icu4j</artifact>
                  <includes>
                    <include>com/ibm/icu/text/Charset*</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>it.unimi.dsi:fastutil</artifact>
                  <excludes>
                    <exclude>it/unimi/dsi/fastutil/io/**</exclude>
                    <exclude>%regex[.*2(Boolean|Char|Double|Float|Long|Reference)(.*Map|Functions).*]</exclude>
                    <exclude>%regex[.*(Boolean|Char|Reference)2.*(Map|Functions).*]</exclude>
                    <exclude>%regex[.*(Byte|Double|Float|Int|Long|Short)2(Byte|Short)(.*Map|Functions).*]</exclude>
                    <exclude>%regex[.*(Custom|Linked|RBTreeMap|Queue|BigSet|BigList(?!Iterator)|MutablePair).*]</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.farepool.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
