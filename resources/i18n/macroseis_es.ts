<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made, and not yet read by a native speaker. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>Macroseis</name>
<message>
<source>Catalogue to validated law</source>
<translation>De un catálogo a una ley validada</translation>
</message>
<message>
<source>Imports the intensities and the earthquakes of a catalogue, fits a law, and tests it on the same data.</source>
<translation>Importa las intensidades y los terremotos de un catálogo, ajusta una ley y la contrasta con los mismos datos.</translation>
</message>
<message>
<source>File of intensities</source>
<translation>Archivo de intensidades</translation>
</message>
<message>
<source>File of earthquakes</source>
<translation>Archivo de terremotos</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Completeness cut (degree)</source>
<translation>Corte de completitud (grado)</translation>
</message>
<message>
<source>File to basins and profile</source>
<translation>De un archivo a cuencas y perfil</translation>
</message>
<message>
<source>Imports one earthquake's intensities, maps their residuals onto basins, and draws a cross-section.</source>
<translation>Importa las intensidades de un terremoto, cartografía sus residuos sobre las cuencas y dibuja un corte.</translation>
</message>
<message>
<source>Depth (km)</source>
<translation>Profundidad (km)</translation>
</message>
<message>
<source>Law</source>
<translation>Ley</translation>
</message>
<message>
<source>Epicentre, if the file has none</source>
<translation>Epicentro, si el archivo no lo trae</translation>
</message>
<message>
<source>Its magnitude or I0</source>
<translation>Su magnitud o I0</translation>
</message>
<message>
<source>Law file, instead</source>
<translation>O un archivo de ley</translation>
</message>
<message>
<source>Basins or geological units</source>
<translation>Cuencas o unidades geológicas</translation>
</message>
<message>
<source>Section line</source>
<translation>Línea del corte</translation>
</message>
<message>
<source>DEM</source>
<translation>MDE</translation>
</message>
<message>
<source>Swath width (km)</source>
<translation>Anchura de la franja (km)</translation>
</message>
<message>
<source>File to location and residuals</source>
<translation>De un archivo a localización y residuos</translation>
</message>
<message>
<source>Imports intensities, locates each earthquake, finds the residuals about that location, and prints the map.</source>
<translation>Importa intensidades, localiza cada terremoto, halla los residuos respecto a esa localización e imprime el mapa.</translation>
</message>
<message>
<source>Folder to tendencies and regions</source>
<translation>De una carpeta a tendencias y regiones</translation>
</message>
<message>
<source>Imports a folder of intensity points, gives each earthquake the probability of each attenuation tendency, and finds the regions. Without zones it needs ten earthquakes.</source>
<translation>Importa una carpeta de puntos de intensidad, da a cada terremoto la probabilidad de cada tendencia de atenuación y halla las regiones. Sin zonas necesita diez terremotos.</translation>
</message>
<message>
<source>Folder of intensities</source>
<translation>Carpeta de intensidades</translation>
</message>
<message>
<source>Zones</source>
<translation>Zonas</translation>
</message>
<message>
<source>Bandwidth (km)</source>
<translation>Ancho de banda (km)</translation>
</message>
<message>
<source>Isoseismals to regions</source>
<translation>De isosistas a regiones</translation>
</message>
<message>
<source>Measures digitised isoseismals, classifies each earthquake's attenuation tendency, and finds the regions. Without zones it needs ten earthquakes, or a bandwidth.</source>
<translation>Mide isosistas digitalizadas, clasifica la tendencia de atenuación de cada terremoto y halla las regiones. Sin zonas necesita diez terremotos o un ancho de banda.</translation>
</message>
<message>
<source>Isoseismals</source>
<translation>Isosistas</translation>
</message>
<message>
<source>Intensity field</source>
<translation>Campo de intensidad</translation>
</message>
<message>
<source>Event field</source>
<translation>Campo de evento</translation>
</message>
<message>
<source>Map of attenuation tendencies</source>
<translation>Mapa de tendencias de atenuación</translation>
</message>
<message>
<source>From a table of isoseismal radii to the map of each earthquake's attenuation tendency, with its regions. For intensity points, use Study.</source>
<translation>De una tabla de radios de isosistas al mapa de la tendencia de atenuación de cada terremoto, con sus regiones. Para puntos de intensidad, use Estudio.</translation>
</message>
<message>
<source>File of radii</source>
<translation>Archivo de radios</translation>
</message>
<message>
<source>Map of residuals on basins</source>
<translation>Mapa de residuos sobre cuencas</translation>
</message>
<message>
<source>From a file of intensities to the map of their residuals, with the test of your basins. The origin is the file's own, or is located.</source>
<translation>De un archivo de intensidades al mapa de sus residuos, con el contraste de sus cuencas. El origen es el del archivo, o se localiza.</translation>
</message>
<message>
<source>Map of rms[MI] contours</source>
<translation>Mapa de isolíneas de rms[MI]</translation>
</message>
<message>
<source>From a file of one earthquake's intensities to Bakun and Wentworth's map of its intensity centre, with contours of confidence and of MI.</source>
<translation>De un archivo de intensidades de un terremoto al mapa de Bakun y Wentworth de su centro de intensidad, con isolíneas de confianza y de MI.</translation>
</message>
<message>
<source>Aggregate witnesses</source>
<translation>Promediar testimonios</translation>
</message>
<message>
<source>Averages single witnesses, such as EMSC's testimonies, in cells of a given size.</source>
<translation>Promedia testigos individuales, como los testimonios del EMSC, en celdas de un tamaño dado.</translation>
</message>
<message>
<source>Each cell has the mean `intensity` of its witnesses, their number `nresp`, their standard deviation `spread`, and `i_sd`, the σ of that mean. It stands at their mean position. The other algorithms weigh it by `nresp` and `i_sd`. Witnesses who felt nothing count as degree I.</source>
<translation>Cada celda tiene la `intensity` media de sus testigos, su número `nresp`, su desviación típica `spread` e `i_sd`, la σ de esa media. Se sitúa en su posición media. Los demás algoritmos la ponderan por `nresp` e `i_sd`. Quien no sintió nada cuenta como grado I.</translation>
</message>
<message>
<source>Intensity points</source>
<translation>Puntos de intensidad</translation>
</message>
<message>
<source>Felt reports, in any CRS.</source>
<translation>Observaciones macrosísmicas, en cualquier SRC.</translation>
</message>
<message>
<source>Numbers or text: 7, 7.5, VII, VII-VIII, 7-8. Codes such as F and NF have no degree: maps and 'locate' take them as limits, and the rest count them and leave them out.</source>
<translation>Números o texto: 7, 7.5, VII, VII-VIII, 7-8. Códigos como F y NF no tienen grado: los mapas y 'locate' los toman como límites, y el resto los cuenta y los excluye.</translation>
</message>
<message>
<source>Which earthquake each row belongs to. Leave it empty for a single one.</source>
<translation>A qué terremoto pertenece cada fila. Déjelo vacío si es uno solo.</translation>
</message>
<message>
<source>Lowest intensity used</source>
<translation>Intensidad mínima usada</translation>
</message>
<message>
<source>Lower ones are left out.</source>
<translation>Las menores se excluyen.</translation>
</message>
<message>
<source>Responses field</source>
<translation>Campo de respuestas</translation>
</message>
<message>
<source>How many people's answers each point averages: more weigh more. The fields i_sd and quality count too, where the layer has them.</source>
<translation>Cuántas respuestas promedia cada punto: cuantas más, más pesa. Los campos i_sd y quality también cuentan, si la capa los tiene.</translation>
</message>
<message>
<source>Survey field</source>
<translation>Campo de encuesta</translation>
</message>
<message>
<source>Which survey each row is of, such as a field team's or the internet's. Each has a level of its own. Leave it empty to pool them as they are.</source>
<translation>De qué encuesta es cada fila, como la de un equipo de campo o la de internet. Cada una tiene su propio nivel. Déjelo vacío para juntarlas tal cual.</translation>
</message>
<message>
<source>Cell size (km)</source>
<translation>Tamaño de celda (km)</translation>
</message>
<message>
<source>The side of a cell.</source>
<translation>El lado de una celda.</translation>
</message>
<message>
<source>Fewest witnesses in a cell</source>
<translation>Mínimo de testigos por celda</translation>
</message>
<message>
<source>Cells with fewer are counted in the log, and left out.</source>
<translation>Las celdas con menos se cuentan en el registro y se excluyen.</translation>
</message>
<message>
<source>Intensity cells</source>
<translation>Celdas de intensidad</translation>
</message>
<message>
<source>Fields event_id, intensity, nresp, i_sd, spread and scale.</source>
<translation>Campos event_id, intensity, nresp, i_sd, spread y scale.</translation>
</message>
<message>
<source>Attenuation map from points</source>
<translation>Mapa de atenuación a partir de puntos</translation>
</message>
<message>
<source>Maps how fast intensity decays, from a catalogue's points, with no I0 and no classes.</source>
<translation>Cartografía la rapidez con que decae la intensidad, con los puntos de un catálogo, sin I0 ni clases.</translation>
</message>
<message>
<source>The decay varies along each path, beside each earthquake's own level and decay, and only as far as the data ask. The map gives the degrees that are lost over the first 50 km from a source on such ground. It is blank where a checkerboard of 130 km would not come back.</source>
<translation>El decaimiento varía a lo largo de cada trayectoria, junto al nivel y decaimiento propios de cada terremoto, y solo cuanto piden los datos. El mapa da los grados que se pierden en los primeros 50 km desde una fuente en ese terreno. Queda en blanco donde no se recuperaría un damero de 130 km.</translation>
</message>
<message>
<source>`SKILL` is the share of the scatter about one law that the map explains in earthquakes left out. Each region has the weights `p_…` of López Casado's five tendencies, so Scenario can use it.</source>
<translation>`SKILL` es la parte de la dispersión respecto a una sola ley que el mapa explica en terremotos excluidos. Cada región tiene los pesos `p_…` de las cinco tendencias de López Casado, para usarla en Escenario.</translation>
</message>
<message>
<source>Or one epicentre</source>
<translation>O un epicentro</translation>
</message>
<message>
<source>Pick it on the map, or write it as -8.8,38.9 [EPSG:4326].</source>
<translation>Elíjalo en el mapa o escríbalo como -8.8,38.9 [EPSG:4326].</translation>
</message>
<message>
<source>A magnitude or I0, as the law requires.</source>
<translation>Una magnitud o I0, según pida la ley.</translation>
</message>
<message>
<source>Earthquakes</source>
<translation>Terremotos</translation>
</message>
<message>
<source>Epicentres. For one, you may type EPICENTRE instead.</source>
<translation>Epicentros. Si es uno, puede escribir EPICENTRE en su lugar.</translation>
</message>
<message>
<source>Their magnitude or I0 field</source>
<translation>Su campo de magnitud o I0</translation>
</message>
<message>
<source>Ruptures</source>
<translation>Rupturas</translation>
</message>
<message>
<source>The output of 'importruptures', or any polygons with depths in Z, or traces, which stand for vertical faults 15 km deep. With several earthquakes, each needs its event_id.</source>
<translation>La salida de 'importruptures', o polígonos con profundidades en Z, o trazas, que representan fallas verticales de 15 km de profundidad. Con varios terremotos, cada una necesita su event_id.</translation>
</message>
<message>
<source>Id field of the earthquakes</source>
<translation>Campo de id de los terremotos</translation>
</message>
<message>
<source>Matched with EVENT_FIELD.</source>
<translation>Se coteja con EVENT_FIELD.</translation>
</message>
<message>
<source>Depth field of the earthquakes</source>
<translation>Campo de profundidad de los terremotos</translation>
</message>
<message>
<source>In km.</source>
<translation>En km.</translation>
</message>
<message>
<source>For EPICENTRE, and for earthquakes whose depth is not given.</source>
<translation>Para EPICENTRE y para los terremotos sin profundidad dada.</translation>
</message>
<message>
<source>'auto' picks for each earthquake the law that suits its place, its size and its kind of data, and says which and why. Or name one of the catalogue: some take a magnitude as the size, and some the epicentral intensity I0.</source>
<translation>'auto' elige para cada terremoto la ley adecuada a su lugar, tamaño y tipo de datos, y dice cuál y por qué. O nombre una del catálogo: unas toman como tamaño una magnitud y otras la intensidad epicentral I0.</translation>
</message>
<message>
<source>A law of your own, fitted or typed. It overrides LAW.</source>
<translation>Una ley propia, ajustada o escrita. Prevalece sobre LAW.</translation>
</message>
<message>
<source>Land only</source>
<translation>Solo tierra</translation>
</message>
<message>
<source>Blanks the sea, but not the towns on the coast.</source>
<translation>Deja en blanco el mar, pero no las localidades costeras.</translation>
</message>
<message>
<source>Mask</source>
<translation>Máscara</translation>
</message>
<message>
<source>Polygons to keep the map to, such as a finer coast or a country.</source>
<translation>Polígonos a los que ceñir el mapa, como una costa más fina o un país.</translation>
</message>
<message>
<source>By default it suits the extent.</source>
<translation>Por defecto se adapta a la extensión.</translation>
</message>
<message>
<source>Extent</source>
<translation>Extensión</translation>
</message>
<message>
<source>The ground to cover, in any CRS. By default it suits the data.</source>
<translation>El terreno que cubrir, en cualquier SRC. Por defecto se adapta a los datos.</translation>
</message>
<message>
<source>Attenuation surface</source>
<translation>Superficie de atenuación</translation>
</message>
<message>
<source>The degrees lost over the first 50 km, and the standard error.</source>
<translation>Los grados perdidos en los primeros 50 km y el error típico.</translation>
</message>
<message>
<source>Degrees lost in 50 km</source>
<translation>Grados perdidos en 50 km</translation>
</message>
<message>
<source>Bands of that loss: low, high, loss, se, n, dominant, and p_vhigh to p_vlow.</source>
<translation>Bandas de esa pérdida: low, high, loss, se, n, dominant, y de p_vhigh a p_vlow.</translation>
</message>
<message>
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<source>the check on earthquakes left out, and where the five tendencies fall.</source>
<translation>la comprobación con terremotos excluidos y dónde caen las cinco tendencias.</translation>
</message>
<message>
<source>One HTML file: {contents}</source>
<translation>Un archivo HTML: {contents}</translation>
</message>
<message>
<source>The share explained in earthquakes left out</source>
<translation>La parte explicada en terremotos excluidos</translation>
</message>
<message>
<source>Plots as vector files</source>
<translation>Gráficos como archivos vectoriales</translation>
</message>
<message>
<source>An SVG of each plot of the report.</source>
<translation>Un SVG de cada gráfico del informe.</translation>
</message>
<message>
<source>Bakun–Wentworth rms[MI] contours</source>
<translation>Isolíneas de rms[MI] de Bakun–Wentworth</translation>
</message>
<message>
<source>Finds the intensity centre and magnitude MI as published by Bakun and Wentworth (1997).</source>
<translation>Halla el centro de intensidad y la magnitud MI tal como publicaron Bakun y Wentworth (1997).</translation>
</message>
<message>
<source>At each trial epicentre, every observation gives a magnitude. MI is their mean, and rms their scatter; rms[MI] is that less its minimum, which is the intensity centre.</source>
<translation>En cada epicentro de prueba, cada observación da una magnitud. MI es su media y rms su dispersión; rms[MI] es esta menos su mínimo, que es el centro de intensidades.</translation>
</message>
<message>
<source>The confidence contours are those of rms[MI] that hold the epicentre with 50, 80 and 95 % confidence; `rms_mi` is each one's value. They, and the interval of MI, are calibrated by Locate's probability, and close where that finds no source plausible. `REGIONS=bootstrap` gives the contours that hold those shares of resampled centres instead, which are far too small.</source>
<translation>Las curvas de confianza son las de rms[MI] que contienen el epicentro con un 50, 80 y 95 % de confianza; `rms_mi` es el valor de cada una. Se calibran, como el intervalo de MI, con la probabilidad de Localizar, y se cierran donde esta no ve una fuente verosímil. `REGIONS=bootstrap` da en su lugar las curvas que contienen esas fracciones de los centros remuestreados, que son demasiado pequeñas.</translation>
</message>
<message>
<source>The weights can put a false minimum about 150 km away. So the centre is the best minimum where Locate finds a source plausible, and `deep_lon`, `deep_lat` and `deep_mi` give any deeper one. `local_lon`, `local_lat` and `local_mi` give the minimum among the strong reports, where the deepest is elsewhere.</source>
<translation>Los pesos pueden crear un mínimo falso a unos 150 km. Por eso el centro es el mejor mínimo donde Localizar ve verosímil una fuente, y `deep_lon`, `deep_lat` y `deep_mi` dan otro más profundo, si lo hay. `local_lon`, `local_lat` y `local_mi` dan el mínimo entre las observaciones fuertes, si el más profundo está en otra parte.</translation>
</message>
<message>
<source>Only this earthquake</source>
<translation>Solo este terremoto</translation>
</message>
<message>
<source>Its id, in a layer of several.</source>
<translation>Su id, en una capa con varios.</translation>
</message>
<message>
<source>Prior on the magnitude</source>
<translation>Distribución a priori de la magnitud</translation>
</message>
<message>
<source>For a magnitude that the reports must give. By default it is that of the region and the kind of record; 'none' removes it; or give a magnitude and its σ, such as 6.2, 0.5.</source>
<translation>Para una magnitud que deban dar las observaciones. Por defecto es la de la región y el tipo de registro; 'none' la quita; o dé una magnitud y su σ, como 6.2, 0.5.</translation>
</message>
<message>
<source>Weighting</source>
<translation>Ponderación</translation>
</message>
<message>
<source>'distance' is the paper's taper to 150 km; 'none' follows Le Goff et al.</source>
<translation>'distance' es la del artículo, que decrece hasta 150 km; 'none' sigue a Le Goff et al.</translation>
</message>
<message>
<source>Where to search</source>
<translation>Dónde buscar</translation>
</message>
<message>
<source>'plausible' keeps to where Locate allows a source; 'whole' takes the least rms anywhere.</source>
<translation>'plausible' se limita a donde Localizar admite una fuente; 'whole' toma el menor rms de cualquier lugar.</translation>
</message>
<message>
<source>Confidence contours</source>
<translation>Curvas de confianza</translation>
</message>
<message>
<source>'calibrated' hold what they say; 'bootstrap' resamples the points.</source>
<translation>Las 'calibrated' cumplen lo que dicen; 'bootstrap' remuestrea los puntos.</translation>
</message>
<message>
<source>The source depth, for laws that use it.</source>
<translation>La profundidad de la fuente, para las leyes que la usan.</translation>
</message>
<message>
<source>Resamples</source>
<translation>Remuestreos</translation>
</message>
<message>
<source>For the bootstrap. With 0, there are no confidence contours of either kind.</source>
<translation>Para el bootstrap. Con 0 no hay curvas de confianza de ningún tipo.</translation>
</message>
<message>
<source>Seed</source>
<translation>Semilla</translation>
</message>
<message>
<source>Of the resampling.</source>
<translation>Del remuestreo.</translation>
</message>
<message>
<source>Levels of rms[MI]</source>
<translation>Niveles de rms[MI]</translation>
</message>
<message>
<source>Numbers with commas between. By default, round values. Published ones may go here.</source>
<translation>Números separados por comas. Por defecto, valores redondos. Aquí pueden ir los publicados.</translation>
</message>
<message>
<source>Levels of MI</source>
<translation>Niveles de MI</translation>
</message>
<message>
<source>Numbers with commas between. By default, round values.</source>
<translation>Números separados por comas. Por defecto, valores redondos.</translation>
</message>
<message>
<source>Site corrections</source>
<translation>Correcciones de sitio</translation>
</message>
<message>
<source>The output of 'sitecorrections', the sites or bands of a catalogue's residuals, or any points or polygons with a 'term' in degrees.</source>
<translation>La salida de 'sitecorrections', los sitios o bandas de los residuos de un catálogo, o puntos o polígonos con un 'term' en grados.</translation>
</message>
<message>
<source>Map of the ground</source>
<translation>Mapa del terreno</translation>
</message>
<message>
<source>The surface of a catalogue's residuals, as the correction wherever no site's term applies.</source>
<translation>La superficie de residuos de un catálogo, como corrección donde no rija el término de un sitio.</translation>
</message>
<message>
<source>Reach of a site's correction (km)</source>
<translation>Alcance de la corrección de un sitio (km)</translation>
</message>
<message>
<source>A site's term applies within this distance of it.</source>
<translation>El término de un sitio se aplica hasta esta distancia.</translation>
</message>
<message>
<source>Intensity centre</source>
<translation>Centro de intensidad</translation>
</message>
<message>
<source>A point for each earthquake, with its size mi, the 95 % interval mi_low to mi_high, its law and any warning. One with too few points has a row with no geometry.</source>
<translation>Un punto por terremoto, con su magnitud mi, el intervalo del 95 % de mi_low a mi_high, su ley y los avisos. El que tiene muy pocos puntos da una fila sin geometría.</translation>
</message>
<message>
<source>rms[MI] contours</source>
<translation>Isolíneas de rms[MI]</translation>
</message>
<message>
<source>Lines with event_id and rms_mi.</source>
<translation>Líneas con event_id y rms_mi.</translation>
</message>
<message>
<source>MI contours</source>
<translation>Isolíneas de MI</translation>
</message>
<message>
<source>Lines with event_id and mi.</source>
<translation>Líneas con event_id y mi.</translation>
</message>
<message>
<source>Confidence contours of rms[MI]</source>
<translation>Curvas de confianza de rms[MI]</translation>
</message>
<message>
<source>Polygons with level (50, 80, 95), rms_mi, and the radius of a circle of their area.</source>
<translation>Polígonos con level (50, 80, 95), rms_mi y el radio de un círculo de su área.</translation>
</message>
<message>
<source>Contours of rms[MI]</source>
<translation>Isolíneas de rms[MI]</translation>
</message>
<message>
<source>Lines with level and rms_mi. closing is 1 for a stretch that is no contour.</source>
<translation>Líneas con level y rms_mi. closing vale 1 en un tramo que no es una isolínea.</translation>
</message>
<message>
<source>rms[MI]</source>
<translation>rms[MI]</translation>
</message>
<message>
<source>Polygons with low and high, for a figure in which the contours do not close.</source>
<translation>Polígonos con low y high, para una figura en la que las isolíneas no se cierran.</translation>
</message>
<message>
<source>rms[MI] grid</source>
<translation>Malla de rms[MI]</translation>
</message>
<message>
<source>Band 1 is rms[MI] and band 2 MI; a catalogue has two for each earthquake.</source>
<translation>La banda 1 es rms[MI] y la 2, MI; un catálogo tiene dos por terremoto.</translation>
</message>
<message>
<source>distance</source>
<translation>distancia</translation>
</message>
<message>
<source>none</source>
<translation>sin efecto</translation>
</message>
<message>
<source>plausible</source>
<translation>plausible</translation>
</message>
<message>
<source>whole</source>
<translation>toda la malla</translation>
</message>
<message>
<source>calibrated</source>
<translation>calibradas</translation>
</message>
<message>
<source>bootstrap</source>
<translation>remuestreo</translation>
</message>
<message>
<source>Classify attenuation tendency</source>
<translation>Clasificar la tendencia de atenuación</translation>
</message>
<message>
<source>Gives each epicentre one of the five attenuation tendencies of López Casado et al. (2000).</source>
<translation>Asigna a cada epicentro una de las cinco tendencias de atenuación de López Casado et al. (2000).</translation>
</message>
<message>
<source>Up to I0 VIII, the third and fourth isoseismal radii decide, or else the second. Above it, for a half degree, or without those radii, the tendency is that of the law with the lowest rms.</source>
<translation>Hasta I0 VIII deciden los radios de la tercera y la cuarta isosista o, si no, el de la segunda. Por encima, con medio grado o sin esos radios, la tendencia es la de la ley con menor rms.</translation>
</message>
<message>
<source>`basis` gives the reason. `b3` is the slope of ln I = ln I0 − b3·R, in 1/km, and `rms` the misfit of the tendency's law. `warning` flags radii that shrink outward, or an isoseismal above I0.</source>
<translation>`basis` da el motivo. `b3` es la pendiente de ln I = ln I0 − b3·R, en 1/km, y `rms` el desajuste de la ley de la tendencia. `warning` señala radios que menguan hacia fuera o una isosista mayor que I0.</translation>
</message>
<message>
<source>If you have intensity points and no radii, use Tendency from points.</source>
<translation>Si tiene puntos de intensidad y no radios, use Tendencia a partir de puntos.</translation>
</message>
<message>
<source>Epicentres with radii</source>
<translation>Epicentros con radios</translation>
</message>
<message>
<source>Points with the radii in km of isoseismals II to XII, in fields r_2 to r_12.</source>
<translation>Puntos con los radios en km de las isosistas II a XII, en los campos r_2 a r_12.</translation>
</message>
<message>
<source>I0 field</source>
<translation>Campo de I0</translation>
</message>
<message>
<source>The epicentral intensity: 8, 7.5 or VIII.</source>
<translation>La intensidad epicentral: 8, 7.5 u VIII.</translation>
</message>
<message>
<source>Attenuation tendency</source>
<translation>Tendencia de atenuación</translation>
</message>
<message>
<source>Adds tendency (very_high, high, medium, low, very_low), basis, b3, rms and warning.</source>
<translation>Añade tendency (very_high, high, medium, low, very_low), basis, b3, rms y warning.</translation>
</message>
<message>
<source>the radii of each class, with its law.</source>
<translation>los radios de cada clase, con su ley.</translation>
</message>
<message>
<source>Convert magnitudes</source>
<translation>Convertir magnitudes</translation>
</message>
<message>
<source>Converts Ms, mb and mbLg to Mw, and mb to I0.</source>
<translation>Convierte Ms, mb y mbLg en Mw, y mb en I0.</translation>
</message>
<message>
<source>Mw comes from Johnston's (1996) relations for stable continental crust, as in Le Goff et al. (2014), with mbLg taken as mb. `i0_mb` inverts mb = 2.86 + 0.035·I0², which López Casado et al. (2000) use for offshore earthquakes.</source>
<translation>Mw procede de las relaciones de Johnston (1996) para corteza continental estable, como en Le Goff et al. (2014), tomando mbLg por mb. `i0_mb` invierte mb = 2,86 + 0,035·I0², que López Casado et al. (2000) usan para terremotos marinos.</translation>
</message>
<message>
<source>An Mw is copied. Where no relation applies, `mw` is NULL and `mw_note` says why.</source>
<translation>Una Mw se copia. Si no hay relación aplicable, `mw` es NULL y `mw_note` dice por qué.</translation>
</message>
<message>
<source>Points, or a table.</source>
<translation>Puntos o una tabla.</translation>
</message>
<message>
<source>Magnitude field</source>
<translation>Campo de magnitud</translation>
</message>
<message>
<source>As reported.</source>
<translation>Tal como se publicó.</translation>
</message>
<message>
<source>Type field</source>
<translation>Campo de tipo</translation>
</message>
<message>
<source>Mw, Ms, mb or mbLg.</source>
<translation>Mw, Ms, mb o mbLg.</translation>
</message>
<message>
<source>Earthquakes with Mw</source>
<translation>Terremotos con Mw</translation>
</message>
<message>
<source>Adds mw, i0_mb and mw_note.</source>
<translation>Añade mw, i0_mb y mw_note.</translation>
</message>
<message>
<source>Download intensities</source>
<translation>Descargar intensidades</translation>
</message>
<message>
<source>Fetches the intensity points of earthquakes from AHEAD, ASMI, the USGS or EMSC.</source>
<translation>Obtiene los puntos de intensidad de terremotos de AHEAD, ASMI, el USGS o el EMSC.</translation>
</message>
<message>
<source>The layers are those of `importintensities`. From the USGS it also brings the rupture, where there is one; EMSC's single witnesses are averaged in cells of 5 km. Each layer carries the credit, the licence and the date of retrieval, and so does any figure made from it.</source>
<translation>Las capas son las de `importintensities`. Del USGS trae también la ruptura, si la hay; los testigos del EMSC se promedian en celdas de 5 km. Cada capa lleva el crédito, la licencia y la fecha de descarga, igual que toda figura hecha con ella.</translation>
</message>
<message>
<source>An earthquake that fails is listed among the rejected rows, and stops nothing. Replies are kept in your profile, so a rerun works offline.</source>
<translation>Un terremoto que falla figura entre las filas rechazadas y no detiene nada. Las respuestas se guardan en su perfil, así que repetir funciona sin conexión.</translation>
</message>
<message>
<source>Service</source>
<translation>Servicio</translation>
</message>
<message>
<source>ahead: Europe, 1000 to 1899. asmi: Italy, 1000 to 2020. usgs: Did You Feel It?, worldwide. emsc: witnesses' testimonies, worldwide.</source>
<translation>ahead: Europa, de 1000 a 1899. asmi: Italia, de 1000 a 2020. usgs: Did You Feel It?, todo el mundo. emsc: testimonios, todo el mundo.</translation>
</message>
<message>
<source>The output of 'findearthquakes'. Tick 'Selected features only' for some.</source>
<translation>La salida de 'findearthquakes'. Marque 'Objetos seleccionados solamente' para algunos.</translation>
</message>
<message>
<source>Or their ids</source>
<translation>O sus id</translation>
</message>
<message>
<source>With commas between, such as 17551101_0930_000 for AHEAD or ci3144585 for the USGS.</source>
<translation>Separados por comas, como 17551101_0930_000 para AHEAD o ci3144585 para el USGS.</translation>
</message>
<message>
<source>Id field</source>
<translation>Campo de id</translation>
</message>
<message>
<source>The service's ids.</source>
<translation>Los id del servicio.</translation>
</message>
<message>
<source>Ask again, whatever is cached</source>
<translation>Pedir de nuevo, aunque esté en caché</translation>
</message>
<message>
<source>By default, a reply that is under a day old is taken from the cache in your profile.</source>
<translation>Por defecto, una respuesta de menos de un día se toma de la caché de su perfil.</translation>
</message>
<message>
<source>Time-out (s)</source>
<translation>Tiempo de espera (s)</translation>
</message>
<message>
<source>How long the service may stay silent. A reply may have 100 MB.</source>
<translation>Cuánto puede callar el servicio. Una respuesta puede tener 100 MB.</translation>
</message>
<message>
<source>Another address</source>
<translation>Otra dirección</translation>
</message>
<message>
<source>Replaces the scheme and host, as for a mirror.</source>
<translation>Sustituye el protocolo y el servidor, como para una réplica.</translation>
</message>
<message>
<source>Intensities</source>
<translation>Intensidades</translation>
</message>
<message>
<source>As from 'importintensities'.</source>
<translation>Como las de 'importintensities'.</translation>
</message>
<message>
<source>The origins that the service gives.</source>
<translation>Los orígenes que da el servicio.</translation>
</message>
<message>
<source>As from 'importruptures'.</source>
<translation>Como las de 'importruptures'.</translation>
</message>
<message>
<source>Rejected rows</source>
<translation>Filas rechazadas</translation>
</message>
<message>
<source>Each row that is not in the output: its line, the reason, its text and file.</source>
<translation>Cada fila que no está en la salida: su línea, el motivo, su texto y su archivo.</translation>
</message>
<message>
<source>Estimate depth and magnitude</source>
<translation>Estimar profundidad y magnitud</translation>
</message>
<message>
<source>Estimates depth together with magnitude, over a weighted set of laws, as QUake-MD does.</source>
<translation>Estima la profundidad junto con la magnitud, con un conjunto ponderado de leyes, como QUake-MD.</translation>
</message>
<message>
<source>The intensities are binned by degree, and I0 joins them as a point at the epicentre. Each law gives a probability of depth and magnitude, and these are summed with the laws' weights. `MIN_INTENSITY` is the degree from which the survey is complete.</source>
<translation>Las intensidades se agrupan por grado, e I0 se les une como un punto en el epicentro. Cada ley da una probabilidad de profundidad y magnitud, y estas se suman con los pesos de las leyes. `MIN_INTENSITY` es el grado desde el que la encuesta es completa.</translation>
</message>
<message>
<source>Intensities constrain depth poorly, and it rests heavily on I0: `warning` says when the answer is mostly the prior. The intervals are 95 %. With no law named, the magnitude is found as in `locate`; with laws of your own it takes those as right, and its interval is far narrower.</source>
<translation>Las intensidades acotan mal la profundidad, que depende mucho de I0: `warning` avisa cuando la respuesta es sobre todo la distribución a priori. Los intervalos son del 95 %. Sin nombrar una ley, la magnitud se halla como en `locate`; con leyes propias las da por buenas, y su intervalo es mucho más estrecho.</translation>
</message>
<message>
<source>Their I0 field</source>
<translation>Su campo de I0</translation>
</message>
<message>
<source>The epicentral intensity, which holds most of what is known of depth.</source>
<translation>La intensidad epicentral, que encierra casi todo lo que se sabe de la profundidad.</translation>
</message>
<message>
<source>Built-in laws</source>
<translation>Leyes incluidas</translation>
</message>
<message>
<source>By default, those that suit each earthquake and use depth.</source>
<translation>Por defecto, las adecuadas a cada terremoto que usan la profundidad.</translation>
</message>
<message>
<source>Law files</source>
<translation>Archivos de ley</translation>
</message>
<message>
<source>Law files, or QUake-MD's tables of weight, C1, C2, β and γ.</source>
<translation>Archivos de ley, o tablas de QUake-MD con peso, C1, C2, β y γ.</translation>
</message>
<message>
<source>Greatest depth (km)</source>
<translation>Profundidad máxima (km)</translation>
</message>
<message>
<source>The prior's upper limit.</source>
<translation>El límite superior a priori.</translation>
</message>
<message>
<source>Least depth (km)</source>
<translation>Profundidad mínima (km)</translation>
</message>
<message>
<source>Its lower limit.</source>
<translation>Su límite inferior.</translation>
</message>
<message>
<source>Weights of the laws</source>
<translation>Pesos de las leyes</translation>
</message>
<message>
<source>One number for each built-in law and then each file. By default they are equal.</source>
<translation>Un número por cada ley incluida y luego por cada archivo. Por defecto son iguales.</translation>
</message>
<message>
<source>Binning</source>
<translation>Agrupación</translation>
</message>
<message>
<source>robs has a bin for each degree, and ravg takes in the half degree on either side. A table with ROBS or RAVG in its name uses that.</source>
<translation>robs tiene una clase por grado, y ravg incluye el medio grado a cada lado. Una tabla con ROBS o RAVG en su nombre usa esa.</translation>
</message>
<message>
<source>Depth and magnitude</source>
<translation>Profundidad y magnitud</translation>
</message>
<message>
<source>Fields depth_km, depth_low, depth_high, mi, mi_low, mi_high and warning.</source>
<translation>Campos depth_km, depth_low, depth_high, mi, mi_low, mi_high y warning.</translation>
</message>
<message>
<source>the trade-off between depth and magnitude.</source>
<translation>la compensación entre profundidad y magnitud.</translation>
</message>
<message>
<source>Export to OpenQuake</source>
<translation>Exportar a OpenQuake</translation>
</message>
<message>
<source>Writes a law, or regions with their logic-tree weights, as a folder that OpenQuake runs.</source>
<translation>Escribe una ley, o regiones con los pesos de su árbol lógico, como una carpeta que OpenQuake ejecuta.</translation>
</message>
<message>
<source>The folder has the law files, `gmpe_logic_tree.xml`, any regions as GeoJSON, a small class that the engine reads them with, and a page on how. Each region is a tectonic region type.</source>
<translation>La carpeta tiene los archivos de leyes, `gmpe_logic_tree.xml`, las regiones en GeoJSON, una pequeña clase con la que el motor los lee y una página de instrucciones. Cada región es un tipo de región tectónica.</translation>
</message>
<message>
<source>A law of I0 needs a relation to magnitude. The page states the one that is used.</source>
<translation>Una ley de I0 necesita una relación con la magnitud. La página indica la que se usa.</translation>
</message>
<message>
<source>Zones with tendency weights</source>
<translation>Zonas con pesos de tendencia</translation>
</message>
<message>
<source>The output of 'regionalise'. Its weights of the five tendency laws replace LAW.</source>
<translation>La salida de 'regionalise'. Sus pesos de las cinco leyes de tendencia sustituyen a LAW.</translation>
</message>
<message>
<source>σ of one observation</source>
<translation>σ de una observación</translation>
</message>
<message>
<source>In degrees, or in log10 for PSA. It replaces the law's, and is needed if it has none.</source>
<translation>En grados, o en log10 para PSA. Sustituye a la de la ley, y hace falta si esta no la tiene.</translation>
</message>
<message>
<source>Folder</source>
<translation>Carpeta</translation>
</message>
<message>
<source>For the engine.</source>
<translation>Para el motor de cálculo.</translation>
</message>
<message>
<source>Tectonic region type</source>
<translation>Tipo de región tectónica</translation>
</message>
<message>
<source>That of your sources, for one law. With zones, that of sources outside them all.</source>
<translation>El de sus fuentes, con una ley. Con zonas, el de las fuentes que quedan fuera de todas.</translation>
</message>
<message>
<source>Find earthquakes online</source>
<translation>Buscar terremotos en línea</translation>
</message>
<message>
<source>Lists the earthquakes for which AHEAD, ASMI, the USGS or EMSC has intensities.</source>
<translation>Lista los terremotos de los que AHEAD, ASMI, el USGS o el EMSC tienen intensidades.</translation>
</message>
<message>
<source>Select some in the result, and give them to `downloadintensities`. This uses the network, with QGIS's proxy settings. Replies are kept in your profile, so a rerun works offline.</source>
<translation>Seleccione algunos del resultado y páselos a `downloadintensities`. Usa la red, con el proxy de QGIS. Las respuestas se guardan en su perfil, así que repetir funciona sin conexión.</translation>
</message>
<message>
<source>From</source>
<translation>Desde</translation>
</message>
<message>
<source>A year from 1000, a month or a day: 1755, 1755-11 or 1755-11-01.</source>
<translation>Un año desde 1000, un mes o un día: 1755, 1755-11 o 1755-11-01.</translation>
</message>
<message>
<source>To</source>
<translation>Hasta</translation>
</message>
<message>
<source>A year from 1000, a month or a day: 1755, 1755-11 or 1755-11-01. It is included.</source>
<translation>Un año desde 1000, un mes o un día: 1755, 1755-11 o 1755-11-01. Queda incluido.</translation>
</message>
<message>
<source>Least magnitude</source>
<translation>Magnitud mínima</translation>
</message>
<message>
<source>By default, any.</source>
<translation>Por defecto, cualquiera.</translation>
</message>
<message>
<source>Fields event_id, magnitude, mag_type, depth_km, date, name, reports and service.</source>
<translation>Campos event_id, magnitude, mag_type, depth_km, date, name, reports y service.</translation>
</message>
<message>
<source>Fit a law to intensities</source>
<translation>Ajustar una ley a intensidades</translation>
</message>
<message>
<source>Fits I = constant + size·S + ln_d·ln D to the intensities of many earthquakes.</source>
<translation>Ajusta I = constant + size·S + ln_d·ln D a las intensidades de muchos terremotos.</translation>
</message>
<message>
<source>`mixed_effects` separates the scatter between earthquakes from that within one, and stores both. `le_goff` follows Le Goff et al. (2014): weighted least squares on the median distance of each degree. Both report the error on an earthquake left out of the fit.</source>
<translation>`mixed_effects` separa la dispersión entre terremotos de la interna de cada uno, y guarda ambas. `le_goff` sigue a Le Goff et al. (2014): mínimos cuadrados ponderados sobre la distancia mediana de cada grado. Ambos dan el error en un terremoto excluido del ajuste.</translation>
</message>
<message>
<source>Weak intensities go unreported far away, which flattens the decay. The completeness cut drops the distances at which the law itself predicts less than a degree that you choose.</source>
<translation>Las intensidades débiles no se notifican a lo lejos, lo que aplana el decaimiento. El corte de completitud descarta las distancias a las que la propia ley predice menos de un grado que usted elige.</translation>
</message>
<message>
<source>mixed_effects, or the procedure of Le Goff et al.</source>
<translation>mixed_effects, o el procedimiento de Le Goff et al.</translation>
</message>
<message>
<source>The lowest degree that is reliably reported, such as 3 or 4. By default, no cut.</source>
<translation>El menor grado notificado con fiabilidad, como 3 o 4. Por defecto, sin corte.</translation>
</message>
<message>
<source>Weigh reports by their noise</source>
<translation>Ponderar las observaciones por su ruido</translation>
</message>
<message>
<source>For mixed_effects: by nresp, i_sd or quality, where the points have them.</source>
<translation>Para mixed_effects: por nresp, i_sd o quality, si los puntos los tienen.</translation>
</message>
<message>
<source>Distance</source>
<translation>Distancia</translation>
</message>
<message>
<source>'auto' is epicentral for le_goff, and the likeliest for mixed_effects.</source>
<translation>'auto' es la epicentral para le_goff y la más verosímil para mixed_effects.</translation>
</message>
<message>
<source>Add a term d·D</source>
<translation>Añadir un término d·D</translation>
</message>
<message>
<source>For absorption at long distances.</source>
<translation>Para la absorción a grandes distancias.</translation>
</message>
<message>
<source>Kind of size</source>
<translation>Tipo de magnitud</translation>
</message>
<message>
<source>What the size is. 'auto' is I0 for a field of that name, and otherwise Mw.</source>
<translation>Qué es el tamaño. 'auto' es I0 para un campo de ese nombre y, si no, Mw.</translation>
</message>
<message>
<source>Intensity scale</source>
<translation>Escala de intensidad</translation>
</message>
<message>
<source>Such as EMS-98. It is recorded in the law.</source>
<translation>Como EMS-98. Se anota en la ley.</translation>
</message>
<message>
<source>Name of the law</source>
<translation>Nombre de la ley</translation>
</message>
<message>
<source>How reports and maps call the fitted law.</source>
<translation>Cómo llaman los informes y mapas a la ley ajustada.</translation>
</message>
<message>
<source>Law file</source>
<translation>Archivo de ley</translation>
</message>
<message>
<source>For LAW_FILE in any algorithm.</source>
<translation>Para LAW_FILE en cualquier algoritmo.</translation>
</message>
<message>
<source>coefficients, errors and diagnostic plots.</source>
<translation>coeficientes, errores y gráficos de diagnóstico.</translation>
</message>
<message>
<source>Leave-one-event-out rms error</source>
<translation>Error rms excluyendo cada evento</translation>
</message>
<message>
<source>mixed_effects</source>
<translation>efectos mixtos</translation>
</message>
<message>
<source>le_goff</source>
<translation>Le Goff</translation>
</message>
<message>
<source>auto</source>
<translation>automático</translation>
</message>
<message>
<source>epicentral</source>
<translation>epicentral</translation>
</message>
<message>
<source>hypocentral</source>
<translation>hipocentral</translation>
</message>
<message>
<source>rupture</source>
<translation>a la ruptura</translation>
</message>
<message>
<source>Mw</source>
<translation>Mw</translation>
</message>
<message>
<source>ML</source>
<translation>ML</translation>
</message>
<message>
<source>Ms</source>
<translation>Ms</translation>
</message>
<message>
<source>mb</source>
<translation>mb</translation>
</message>
<message>
<source>I0</source>
<translation>I0</translation>
</message>
<message>
<source>Fit Lg attenuation</source>
<translation>Ajustar la atenuación de Lg</translation>
</message>
<message>
<source>Fits Lg-wave attenuation and a PSA law to spectral amplitudes (García-Fernández and Canas).</source>
<translation>Ajusta la atenuación de ondas Lg y una ley de PSA a amplitudes espectrales (García-Fernández y Canas).</translation>
</message>
<message>
<source>The table has a row for each record and frequency. At each frequency, ln(F·√r) = B − γ·r, with B each earthquake's own; then γ(f) = γ0·f^N; then, with PSA ≈ 2πf·FA, log PSA = c0 + c1·M − 0.5·log r − γ·log(e)·r. The law file works in Scenario.</source>
<translation>La tabla tiene una fila por registro y frecuencia. En cada frecuencia, ln(F·√r) = B − γ·r, con B propia de cada terremoto; luego γ(f) = γ0·f^N; luego, con PSA ≈ 2πf·FA, log PSA = c0 + c1·M − 0,5·log r − γ·log(e)·r. El archivo de ley sirve en Escenario.</translation>
</message>
<message>
<source>Spectral amplitudes</source>
<translation>Amplitudes espectrales</translation>
</message>
<message>
<source>A table, or any layer.</source>
<translation>Una tabla o cualquier capa.</translation>
</message>
<message>
<source>Which earthquake each record is of.</source>
<translation>De qué terremoto es cada registro.</translation>
</message>
<message>
<source>Distance field</source>
<translation>Campo de distancia</translation>
</message>
<message>
<source>Epicentral, in km.</source>
<translation>Epicentral, en km.</translation>
</message>
<message>
<source>Frequency field</source>
<translation>Campo de frecuencia</translation>
</message>
<message>
<source>In Hz.</source>
<translation>En Hz.</translation>
</message>
<message>
<source>Amplitude field</source>
<translation>Campo de amplitud</translation>
</message>
<message>
<source>Fourier amplitude: cm/s for PSA in cm/s².</source>
<translation>Amplitud de Fourier: cm/s para PSA en cm/s².</translation>
</message>
<message>
<source>Needed for the PSA relation alone.</source>
<translation>Solo hace falta para la relación de PSA.</translation>
</message>
<message>
<source>Region field</source>
<translation>Campo de región</translation>
</message>
<message>
<source>Each region is fitted, and also all of them together.</source>
<translation>Se ajusta cada región, y también todas juntas.</translation>
</message>
<message>
<source>Amplitudes are of</source>
<translation>Las amplitudes son de</translation>
</message>
<message>
<source>What the spectra measure.</source>
<translation>Qué miden los espectros.</translation>
</message>
<message>
<source>Frequency of the PSA (Hz)</source>
<translation>Frecuencia de la PSA (Hz)</translation>
</message>
<message>
<source>One in the table.</source>
<translation>Una de la tabla.</translation>
</message>
<message>
<source>Region of the law file</source>
<translation>Región del archivo de ley</translation>
</message>
<message>
<source>By default, all regions together.</source>
<translation>Por defecto, todas las regiones juntas.</translation>
</message>
<message>
<source>Lg attenuation</source>
<translation>Atenuación de Lg</translation>
</message>
<message>
<source>A row for each region and frequency: gamma, se, n, gamma0, exponent, c0 and c1.</source>
<translation>Una fila por región y frecuencia: gamma, se, n, gamma0, exponent, c0 y c1.</translation>
</message>
<message>
<source>PSA law file</source>
<translation>Archivo de ley de PSA</translation>
</message>
<message>
<source>The law of REGION.</source>
<translation>La ley de REGION.</translation>
</message>
<message>
<source>Folder of law files</source>
<translation>Carpeta de archivos de ley</translation>
</message>
<message>
<source>A PSA law for every region.</source>
<translation>Una ley de PSA por región.</translation>
</message>
<message>
<source>γ against frequency, and the fits.</source>
<translation>γ frente a la frecuencia, y los ajustes.</translation>
</message>
<message>
<source>acceleration</source>
<translation>aceleración</translation>
</message>
<message>
<source>velocity</source>
<translation>velocidad</translation>
</message>
<message>
<source>displacement</source>
<translation>desplazamiento</translation>
</message>
<message>
<source>Fit laws to isoseismal radii</source>
<translation>Ajustar leyes a radios de isosistas</translation>
</message>
<message>
<source>Fits a law of intensity, I0 and distance to the isoseismal radii of each tendency or region.</source>
<translation>Ajusta una ley de intensidad, I0 y distancia a los radios de isosistas de cada tendencia o región.</translation>
</message>
<message>
<source>`direct` fits all of López Casado's coefficients at once by bounded least squares, and `two_step` follows the paper's procedure. `logarithmic` is the paper's rival form; `shukla_1` and `shukla_2` are I − I0 = a − b·ln R − c·R and I − I0 = e + f·log(R + 25).</source>
<translation>`direct` ajusta a la vez todos los coeficientes de López Casado por mínimos cuadrados acotados, y `two_step` sigue el procedimiento del artículo. `logarithmic` es la forma rival del artículo; `shukla_1` y `shukla_2` son I − I0 = a − b·ln R − c·R e I − I0 = e + f·log(R + 25).</translation>
</message>
<message>
<source>The law files are of the form chosen; the table and report compare all five. Standard errors come from leaving earthquakes out. A group too small to fit says so, and gets no file.</source>
<translation>Los archivos de ley son de la forma elegida; la tabla y el informe comparan las cinco. Los errores típicos salen de excluir terremotos. Un grupo demasiado pequeño lo indica y no recibe archivo.</translation>
</message>
<message>
<source>Group field</source>
<translation>Campo de grupo</translation>
</message>
<message>
<source>A law is fitted for each value. Leave it empty for one law.</source>
<translation>Se ajusta una ley por valor. Déjelo vacío para una sola ley.</translation>
</message>
<message>
<source>Or zones</source>
<translation>O zonas</translation>
</message>
<message>
<source>A law is fitted for each polygon's epicentres.</source>
<translation>Se ajusta una ley a los epicentros de cada polígono.</translation>
</message>
<message>
<source>Name field</source>
<translation>Campo de nombre</translation>
</message>
<message>
<source>What reports call each polygon. By default, the most telling field of names.</source>
<translation>Cómo llaman los informes a cada polígono. Por defecto, el campo de nombres más informativo.</translation>
</message>
<message>
<source>Form</source>
<translation>Forma</translation>
</message>
<message>
<source>The form of the law files.</source>
<translation>La forma de los archivos de ley.</translation>
</message>
<message>
<source>A file for each group, named after it.</source>
<translation>Un archivo por grupo, con su nombre.</translation>
</message>
<message>
<source>Fits</source>
<translation>Ajustes</translation>
</message>
<message>
<source>For each group and form: sigma, rms, r2, cv_rms, absorption, coefficients, errors.</source>
<translation>Por grupo y forma: sigma, rms, r2, cv_rms, absorption, coeficientes, errores.</translation>
</message>
<message>
<source>coefficients, errors and curves, with the forms compared.</source>
<translation>coeficientes, errores y curvas, con las formas comparadas.</translation>
</message>
<message>
<source>Import earthquakes</source>
<translation>Importar terremotos</translation>
</message>
<message>
<source>Reads earthquakes from a catalogue or a table of isoseismal radii, as points.</source>
<translation>Lee terremotos de un catálogo o de una tabla de radios de isosistas, como puntos.</translation>
</message>
<message>
<source>It takes the same kinds of table as Import intensities, and also QuakeML and ShakeMap's event.xml. Radii in km may be in columns named `r_7`, `R7` or `VII`. Where the file has no ids, each earthquake's id is its date, or else its line.</source>
<translation>Admite las mismas tablas que Importar intensidades, y también QuakeML y el event.xml de ShakeMap. Los radios en km pueden ir en columnas llamadas `r_7`, `R7` o `VII`. Si el archivo no tiene id, el de cada terremoto es su fecha o, si no, su línea.</translation>
</message>
<message>
<source>File</source>
<translation>Archivo</translation>
</message>
<message>
<source>Its format is recognised by its content. It may be a ZIP, and a script may repeat it.</source>
<translation>Su formato se reconoce por su contenido. Puede ser un ZIP, y un script puede repetirlo.</translation>
</message>
<message>
<source>Or a folder</source>
<translation>O una carpeta</translation>
</message>
<message>
<source>Every file in it and in its subfolders. One that fails is listed, and stops nothing.</source>
<translation>Todos sus archivos y los de sus subcarpetas. El que falla se indica y no detiene nada.</translation>
</message>
<message>
<source>Your own gazetteer</source>
<translation>Su propio nomenclátor</translation>
</message>
<message>
<source>For reports that have names and no coordinates: a layer or table of places, or a country file of GeoNames. Names that it lacks are looked up among the places that ship.</source>
<translation>Para observaciones con nombres y sin coordenadas: una capa o tabla de lugares, o un archivo de país de GeoNames. Los nombres que le falten se buscan entre los lugares incluidos.</translation>
</message>
<message>
<source>Decimals such as 3.9 are</source>
<translation>Decimales como 3.9 son</translation>
</message>
<message>
<source>Whether 3.9, 6.4 and the like are AHEAD's or CFTI's codes. 'auto' goes by the file.</source>
<translation>Si 3.9, 6.4 y similares son códigos de AHEAD o del CFTI. 'auto' se guía por el archivo.</translation>
</message>
<message>
<source>Longitude or x column</source>
<translation>Columna de longitud o x</translation>
</message>
<message>
<source>Its name, or its number counted from 1. By default it is found by its name and values.</source>
<translation>Su nombre, o su número contando desde 1. Por defecto se halla por su nombre y sus valores.</translation>
</message>
<message>
<source>Latitude or y column</source>
<translation>Columna de latitud o y</translation>
</message>
<message>
<source>Event id column</source>
<translation>Columna de id del evento</translation>
</message>
<message>
<source>Magnitude column</source>
<translation>Columna de magnitud</translation>
</message>
<message>
<source>Depth column</source>
<translation>Columna de profundidad</translation>
</message>
<message>
<source>I0 column</source>
<translation>Columna de I0</translation>
</message>
<message>
<source>CRS of the file</source>
<translation>SRC del archivo</translation>
</message>
<message>
<source>The CRS of the coordinates, if they are not WGS84 degrees.</source>
<translation>El SRC de las coordenadas, si no son grados WGS84.</translation>
</message>
<message>
<source>Longitudes are positive to the west</source>
<translation>Las longitudes son positivas al oeste</translation>
</message>
<message>
<source>As in older tables.</source>
<translation>Como en tablas antiguas.</translation>
</message>
<message>
<source>Encoding</source>
<translation>Codificación</translation>
</message>
<message>
<source>Such as cp1250. By default it is detected.</source>
<translation>Como cp1250. Por defecto se detecta.</translation>
</message>
<message>
<source>Sheet</source>
<translation>Hoja</translation>
</message>
<message>
<source>For a workbook with several tables.</source>
<translation>Para un libro con varias tablas.</translation>
</message>
<message>
<source>Event id</source>
<translation>Id del evento</translation>
</message>
<message>
<source>For rows to which the file gives none.</source>
<translation>Para las filas a las que el archivo no da ninguno.</translation>
</message>
<message>
<source>Fields event_id, date, name; magnitude, depth_km, i0, r_2 to r_12 if given; the rest.</source>
<translation>Campos event_id, date, name; magnitude, depth_km, i0, r_2 a r_12 si se dan; los demás.</translation>
</message>
<message>
<source>Import intensities</source>
<translation>Importar intensidades</translation>
</message>
<message>
<source>Reads felt intensities from a table or an agency's file, as points.</source>
<translation>Lee intensidades sentidas de una tabla o del archivo de una agencia, como puntos.</translation>
</message>
<message>
<source>It takes CSV, TSV, XLSX and ODS as people save them; ShakeMap station lists; Did You Feel It? text and GeoJSON; macroseismic QuakeML; EMSC's testimonies; AHEAD, SisFrance, QUake-MD and CalIPE tables; and KML, shapefiles, GeoPackages and the like. A folder or a ZIP of any of these gives one layer of points and one of earthquakes.</source>
<translation>Admite CSV, TSV, XLSX y ODS tal como se suelen guardar; listas de estaciones de ShakeMap; texto y GeoJSON de Did You Feel It?; QuakeML macrosísmico; testimonios del EMSC; tablas de AHEAD, SisFrance, QUake-MD y CalIPE; y KML, shapefiles, GeoPackages y similares. Una carpeta o un ZIP de ellos da una capa de puntos y otra de terremotos.</translation>
</message>
<message>
<source>`intensity` is NULL unless the row has a degree. `kind` says what it has instead, and `i_text` keeps what was written. Each row of the file is in the points or among the rejected rows, and the log says which columns were used.</source>
<translation>`intensity` es NULL salvo que la fila tenga grado. `kind` dice qué tiene en su lugar, e `i_text` conserva lo escrito. Cada fila del archivo está en los puntos o entre las rechazadas, y el registro dice qué columnas se usaron.</translation>
</message>
<message>
<source>Intensity column</source>
<translation>Columna de intensidad</translation>
</message>
<message>
<source>Place column</source>
<translation>Columna de localidad</translation>
</message>
<message>
<source>Province or district column</source>
<translation>Columna de provincia o municipio</translation>
</message>
<message>
<source>Fields event_id, place, intensity, i_text, kind, source, nresp, i_sd, scale and survey; quality and file as present; then the file's own.</source>
<translation>Campos event_id, place, intensity, i_text, kind, source, nresp, i_sd, scale y survey; quality y file si existen; luego los del archivo.</translation>
</message>
<message>
<source>The origins, if the file gives any.</source>
<translation>Los orígenes, si el archivo los da.</translation>
</message>
<message>
<source>codes</source>
<translation>códigos</translation>
</message>
<message>
<source>intensities</source>
<translation>intensidades</translation>
</message>
<message>
<source>Import ruptures</source>
<translation>Importar rupturas</translation>
</message>
<message>
<source>Reads ShakeMap's rupture.json and fault text files, as polygons with depths.</source>
<translation>Lee los rupture.json y los archivos de texto de fallas de ShakeMap, como polígonos con profundidades.</translation>
</message>
<message>
<source>Give the result as `RUPTURES` wherever earthquakes are asked for, and distances are measured from the fault. Z is the depth in km. A vertical fault has no area seen from above, so QGIS may call its polygon invalid; it works all the same.</source>
<translation>Dé el resultado como `RUPTURES` donde se pidan terremotos, y las distancias se medirán desde la falla. Z es la profundidad en km. Una falla vertical no tiene área vista desde arriba, así que QGIS puede dar su polígono por no válido; funciona igual.</translation>
</message>
<message>
<source>Rupture file</source>
<translation>Archivo de ruptura</translation>
</message>
<message>
<source>Or several, in a script.</source>
<translation>O varios, en un script.</translation>
</message>
<message>
<source>Every .json and *fault*.txt in it and below it.</source>
<translation>Todos los .json y *fault*.txt de ella y sus subcarpetas.</translation>
</message>
<message>
<source>Its earthquake's id</source>
<translation>Id de su terremoto</translation>
</message>
<message>
<source>For one file. By default, the id that it or its event.xml gives, or else its name.</source>
<translation>Para un archivo. Por defecto, el id que da él o su event.xml o, si no, su nombre.</translation>
</message>
<message>
<source>Order of the columns</source>
<translation>Orden de las columnas</translation>
</message>
<message>
<source>Of a text file: ShakeMap 4 puts longitude first, and 3.5 latitude. 'auto' goes by the values and by an event.xml beside the file, and warns if neither tells.</source>
<translation>De un archivo de texto: ShakeMap 4 pone primero la longitud, y 3.5 la latitud. 'auto' se guía por los valores y por un event.xml contiguo, y avisa si nada lo aclara.</translation>
</message>
<message>
<source>Fields event_id, name (the file's), top_km, bottom_km and reference.</source>
<translation>Campos event_id, name (el del archivo), top_km, bottom_km y reference.</translation>
</message>
<message>
<source>lon_lat</source>
<translation>longitud, latitud</translation>
</message>
<message>
<source>lat_lon</source>
<translation>latitud, longitud</translation>
</message>
<message>
<source>Intensity map and isoseismals</source>
<translation>Mapa de intensidad e isosistas</translation>
</message>
<message>
<source>Maps the intensity everywhere from the reports, and draws the isoseismals.</source>
<translation>Cartografía la intensidad en todas partes a partir de las observaciones y traza las isosistas.</translation>
</message>
<message>
<source>The law gives the shape of the decay; the reports set the earthquake's own level and slope, and pull the map towards them nearby. They weigh by their noise, outliers count for less, and "felt", "not felt" or "&gt;VI" count as limits. With no origin, it locates the earthquake first. With an origin and a size, one report is enough, or none: the map is then inferred from the law.</source>
<translation>La ley da la forma del decaimiento; las observaciones fijan el nivel y la pendiente del terremoto y atraen el mapa en su entorno. Pesan según su ruido, las atípicas cuentan menos, y «sentido», «no sentido» o «&gt;VI» cuentan como límites. Sin origen, localiza antes el terremoto. Con origen y magnitud basta una observación, o ninguna: el mapa se infiere entonces de la ley.</translation>
</message>
<message>
<source>Isoseismal VII encloses the ground where the shaking rounds to VII or more. Its line is dashed where no report is near. Radii are those of circles of the same area, the part at sea included, with 90 % intervals. In a catalogue, each earthquake has two bands of the raster.</source>
<translation>La isosista VII encierra el terreno donde la sacudida se redondea a VII o más. Su línea es discontinua donde no hay observaciones cerca. Los radios son los de círculos de igual área, incluida la parte marina, con intervalos del 90 %. En un catálogo, cada terremoto tiene dos bandas del ráster.</translation>
</message>
<message>
<source>Colours</source>
<translation>Colores</translation>
</message>
<message>
<source>Ours, which keep their order in grey and for the colour-blind, or ShakeMap's.</source>
<translation>Los nuestros, que conservan su orden en gris y para daltónicos, o los de ShakeMap.</translation>
</message>
<message>
<source>Basins</source>
<translation>Cuencas</translation>
</message>
<message>
<source>Polygons within which the shaking may be a step higher. The step is fitted.</source>
<translation>Polígonos en los que la sacudida puede ser un escalón mayor. El escalón se ajusta.</translation>
</message>
<message>
<source>Isoseismals drawn by hand</source>
<translation>Isosistas dibujadas a mano</translation>
</message>
<message>
<source>Polygons or closed lines, with their degree in a field 'intensity'. They replace the map's own, give their radii, and have 1 in by_hand.</source>
<translation>Polígonos o líneas cerradas, con su grado en un campo 'intensity'. Sustituyen a las del mapa, dan sus radios y tienen 1 en by_hand.</translation>
</message>
<message>
<source>Intensity surface</source>
<translation>Superficie de intensidad</translation>
</message>
<message>
<source>The intensity, and the σ of a new report.</source>
<translation>La intensidad y la σ de una nueva observación.</translation>
</message>
<message>
<source>Nested polygons: event_id, intensity, label, on_data (the share of the edge that has a report near) and inferred (1 where that is under half).</source>
<translation>Polígonos anidados: event_id, intensity, label, on_data (la parte del borde con una observación cerca) e inferred (1 si es menos de la mitad).</translation>
</message>
<message>
<source>Isoseismal lines</source>
<translation>Líneas isosistas</translation>
</message>
<message>
<source>Their edges, at sea too. inferred is 1 where no report is near.</source>
<translation>Sus bordes, también en el mar. inferred es 1 donde no hay observaciones cerca.</translation>
</message>
<message>
<source>Epicentre and radii</source>
<translation>Epicentro y radios</translation>
</message>
<message>
<source>A point for each earthquake: i0 and r_2 to r_12 in km, each with _low and _high. One that cannot be mapped has its reason in warning.</source>
<translation>Un punto por terremoto: i0 y r_2 a r_12 en km, cada uno con _low y _high. El que no se puede cartografiar lleva el motivo en warning.</translation>
</message>
<message>
<source>ShakeMap grid.xml</source>
<translation>grid.xml de ShakeMap</translation>
</message>
<message>
<source>One earthquake's MMI and STDMMI, with no blanks, as OpenQuake takes them.</source>
<translation>MMI y STDMMI de un terremoto, sin huecos, como los toma OpenQuake.</translation>
</message>
<message>
<source>the decay with distance, the radii and the outliers.</source>
<translation>el decaimiento con la distancia, los radios y los valores atípicos.</translation>
</message>
<message>
<source>macroseis</source>
<translation>Macroseis</translation>
</message>
<message>
<source>shakemap</source>
<translation>ShakeMap</translation>
</message>
<message>
<source>Interpolate residuals onto basins</source>
<translation>Interpolar residuos sobre cuencas</translation>
</message>
<message>
<source>Maps residuals by kriging or inverse distance, and tests basins or geological units.</source>
<translation>Cartografía residuos por krigeado o distancia inversa, y contrasta cuencas o unidades geológicas.</translation>
</message>
<message>
<source>Given intensities, it computes the residuals itself, about the origin that you give, or the file's own, or else one that it locates. With the trend left in, this is the plain map of Le Goff et al. (2014), whose zero is the law. With it removed, zero is the ground outside the basins at the same distance.</source>
<translation>Si recibe intensidades, calcula los residuos, respecto al origen que se le dé, al del archivo o a uno que localiza. Sin quitar la deriva, es el mapa simple de Le Goff et al. (2014), cuyo cero es la ley. Al quitarla, el cero es el terreno fuera de las cuencas a la misma distancia.</translation>
</message>
<message>
<source>One model holds each earthquake's own level and decay, the basins, any covariate, correlated fields and each report's noise. So a basin's `contrast` with the ground outside, or with a reference unit, does not depend on the law. Its error allows for spatial correlation.</source>
<translation>Un solo modelo reúne el nivel y el decaimiento de cada terremoto, las cuencas, una covariable, campos correlados y el ruido de cada observación. Así, el `contrast` de una cuenca con el terreno exterior, o con una unidad de referencia, no depende de la ley. Su error tiene en cuenta la correlación espacial.</translation>
</message>
<message>
<source>One earthquake's map shows ground, source and path together. With several earthquakes and the trend removed, the map is of the ground that repeats, and `SKILL` is what it explains of earthquakes left out. If nothing repeats, it is left at zero. `STACK` shows the data themselves: each place's mean residual, with one value for each sequence.</source>
<translation>El mapa de un terremoto muestra a la vez terreno, fuente y trayecto. Con varios terremotos y sin la deriva, el mapa es del terreno que se repite, y `SKILL` es lo que explica de los terremotos excluidos. Si nada se repite, queda a cero. `STACK` muestra los propios datos: el residuo medio de cada lugar, con un valor por serie sísmica.</translation>
</message>
<message>
<source>A `verdict` is `amplifies`, `attenuates`, `none` or `cannot_tell`. `min_effect` is the smallest effect that would have been seen. Each basin's verdict allows for testing many.</source>
<translation>Un `verdict` es `amplifies`, `attenuates`, `none` o `cannot_tell`. `min_effect` es el menor efecto que se habría visto. El veredicto de cada cuenca tiene en cuenta que se contrastan muchas.</translation>
</message>
<message>
<source>The map is blank far from any point. A band's `differs` is 1 where the surface differs from zero at 95 %; the rest is hatched. The raster's second band is the error of a new observation or, for a catalogue, of the ground.</source>
<translation>El mapa queda en blanco lejos de todo punto. El `differs` de una banda es 1 donde la superficie difiere de cero al 95 %; el resto se raya. La segunda banda del ráster es el error de una nueva observación o, en un catálogo, del terreno.</translation>
</message>
<message>
<source>Intensities or residuals</source>
<translation>Intensidades o residuos</translation>
</message>
<message>
<source>Felt reports, the output of 'residuals', or any points with a value.</source>
<translation>Observaciones macrosísmicas, la salida de 'residuals' o puntos cualesquiera con un valor.</translation>
</message>
<message>
<source>Value field</source>
<translation>Campo de valor</translation>
</message>
<message>
<source>Without it, the residuals are computed from the intensities. A NULL is left out.</source>
<translation>Sin él, los residuos se calculan a partir de las intensidades. Un NULL se excluye.</translation>
</message>
<message>
<source>Polygons, which may overlap or be invalid.</source>
<translation>Polígonos, que pueden solaparse o no ser válidos.</translation>
</message>
<message>
<source>Pool the basins by</source>
<translation>Agrupar las cuencas por</translation>
</message>
<message>
<source>Polygons that share its value are tested as one, such as a geological unit. For a raster, a column of its legend. With no basins, a field of the points, such as a soil class.</source>
<translation>Los polígonos que comparten su valor se contrastan como uno solo, como una unidad geológica. Para un ráster, una columna de su leyenda. Sin cuencas, un campo de los puntos, como una clase de suelo.</translation>
</message>
<message>
<source>Reference unit</source>
<translation>Unidad de referencia</translation>
</message>
<message>
<source>The unit that the others are compared with, such as bedrock. By default, the ground outside them or, if there is none, the best-reported unit.</source>
<translation>La unidad con la que se comparan las demás, como el sustrato rocoso. Por defecto, el terreno exterior o, si no lo hay, la unidad con más observaciones.</translation>
</message>
<message>
<source>Or a raster of units</source>
<translation>O un ráster de unidades</translation>
</message>
<message>
<source>A geological map as whole numbers. A table beside it whose name ends in 'legend.csv' names the classes.</source>
<translation>Un mapa geológico en números enteros. Una tabla contigua cuyo nombre acabe en 'legend.csv' nombra las clases.</translation>
</message>
<message>
<source>Width of an edge (km)</source>
<translation>Anchura de un borde (km)</translation>
</message>
<message>
<source>Places this near a basin count as inside it, since outlines and old coordinates are rough. The report says if the verdict depends on them.</source>
<translation>Las localidades a esta distancia de una cuenca cuentan como interiores, pues los contornos y las coordenadas antiguas son toscos. El informe dice si el veredicto depende de ellas.</translation>
</message>
<message>
<source>Or units from the points</source>
<translation>O unidades según los puntos</translation>
</message>
<message>
<source>A field of the points that names their ground, such as a soil class.</source>
<translation>Un campo de los puntos que nombra su terreno, como una clase de suelo.</translation>
</message>
<message>
<source>Covariate</source>
<translation>Covariable</translation>
</message>
<message>
<source>Such as sediment depth, Vs30 or slope. Its effect is in degrees per unit.</source>
<translation>Como el espesor de sedimentos, Vs30 o la pendiente. Su efecto va en grados por unidad.</translation>
</message>
<message>
<source>Remove the trend with distance</source>
<translation>Quitar la deriva con la distancia</translation>
</message>
<message>
<source>Maps what is left after each earthquake's own level and decay are taken out.</source>
<translation>Cartografía lo que queda tras quitar el nivel y el decaimiento propios de cada terremoto.</translation>
</message>
<message>
<source>Ordinary kriging, or inverse distance.</source>
<translation>Krigeado ordinario o distancia inversa.</translation>
</message>
<message>
<source>Let the surface step at basin edges</source>
<translation>Permitir un escalón en los bordes de cuenca</translation>
</message>
<message>
<source>Basin membership becomes a drift term, so that the surface steps at their edges.</source>
<translation>Pertenecer a una cuenca pasa a ser un término de deriva, y la superficie salta en sus bordes.</translation>
</message>
<message>
<source>Cut the bands by the basins</source>
<translation>Cortar las bandas por las cuencas</translation>
</message>
<message>
<source>Splits the bands at the basins' edges, and names the basin in each piece.</source>
<translation>Divide las bandas en los bordes de las cuencas y nombra la cuenca en cada trozo.</translation>
</message>
<message>
<source>Take the covariate as</source>
<translation>Tomar la covariable como</translation>
</message>
<message>
<source>'elevation' says that the covariate is one. 'slope' tests the logarithm of that elevation's slope instead. 'auto' goes by the raster's name.</source>
<translation>'elevation' indica que la covariable es una altitud. 'slope' contrasta en su lugar el logaritmo de su pendiente. 'auto' se guía por el nombre del ráster.</translation>
</message>
<message>
<source>With it, each earthquake's own level and decay are fitted beside the basins, so that a law's misfit does not pass for ground.</source>
<translation>Con él, el nivel y el decaimiento de cada terremoto se ajustan junto a las cuencas, para que el desajuste de una ley no pase por terreno.</translation>
</message>
<message>
<source>Greatest distance from a point (km)</source>
<translation>Distancia máxima a un punto (km)</translation>
</message>
<message>
<source>By default it follows the correlation range and the local spacing.</source>
<translation>Por defecto sigue el alcance de la correlación y el espaciado local.</translation>
</message>
<message>
<source>Radius of a place's mean (km)</source>
<translation>Radio de la media de un lugar (km)</translation>
</message>
<message>
<source>Reports this near one place count as its own. By default it suits the extent.</source>
<translation>Las observaciones a esta distancia de un lugar cuentan como suyas. Por defecto se ajusta a la extensión.</translation>
</message>
<message>
<source>Width of a band</source>
<translation>Anchura de una banda</translation>
</message>
<message>
<source>By default 0.5, or 0.2 for a catalogue's ground. One band is centred on zero.</source>
<translation>Por defecto 0,5, o 0,2 para el terreno de un catálogo. Una banda se centra en cero.</translation>
</message>
<message>
<source>Variogram model</source>
<translation>Modelo de variograma</translation>
</message>
<message>
<source>The shape of its rise.</source>
<translation>La forma de su ascenso.</translation>
</message>
<message>
<source>Nugget</source>
<translation>Efecto pepita</translation>
</message>
<message>
<source>The variance at one place. Fitted, unless you give it.</source>
<translation>La varianza en un mismo lugar. Se ajusta, salvo que la dé.</translation>
</message>
<message>
<source>Partial sill</source>
<translation>Meseta parcial</translation>
</message>
<message>
<source>The correlated variance. Fitted, unless you give it.</source>
<translation>La varianza correlada. Se ajusta, salvo que la dé.</translation>
</message>
<message>
<source>Range (km)</source>
<translation>Alcance (km)</translation>
</message>
<message>
<source>The practical range. Fitted, unless you give it.</source>
<translation>El alcance práctico. Se ajusta, salvo que lo dé.</translation>
</message>
<message>
<source>Inverse-distance power</source>
<translation>Potencia de la distancia inversa</translation>
</message>
<message>
<source>For METHOD idw.</source>
<translation>Para METHOD idw.</translation>
</message>
<message>
<source>Residual surface</source>
<translation>Superficie de residuos</translation>
</message>
<message>
<source>Band 1 is the value, band 2 its error.</source>
<translation>La banda 1 es el valor y la 2, su error.</translation>
</message>
<message>
<source>Residual bands</source>
<translation>Bandas de residuos</translation>
</message>
<message>
<source>Fields low, high, mid, differs, basin; for a catalogue, term.</source>
<translation>Campos low, high, mid, differs, basin; en un catálogo, term.</translation>
</message>
<message>
<source>Adds n, mean, surf_mean, contrast, se, p_value, p_holm, raw_diff, verdict, min_effect, reason, caption (its name), and mid_lon and mid_lat (amid its reports) to the basins.</source>
<translation>Añade a las cuencas n, mean, surf_mean, contrast, se, p_value, p_holm, raw_diff, verdict, min_effect, reason, caption (su nombre), y mid_lon y mid_lat (entre sus observaciones).</translation>
</message>
<message>
<source>Residuals as mapped</source>
<translation>Residuos cartografiados</translation>
</message>
<message>
<source>The points, with the value that the surface was made from in mapped.</source>
<translation>Los puntos, con el valor del que se hizo la superficie en mapped.</translation>
</message>
<message>
<source>Places that repeat</source>
<translation>Localidades que se repiten</translation>
</message>
<message>
<source>Each place that reported several earthquakes: place, n_events, term, se and differs.</source>
<translation>Cada localidad con datos de varios terremotos: place, n_events, term, se y differs.</translation>
</message>
<message>
<source>Mean residual of each place</source>
<translation>Residuo medio de cada lugar</translation>
</message>
<message>
<source>For a catalogue: place, n_events (its sequences), their mean, se, and stands_out where three or more put that beyond its 95 % interval.</source>
<translation>Para un catálogo: place, n_events (sus series sísmicas), su media mean, se, y stands_out donde tres o más la sitúan fuera de su intervalo del 95 %.</translation>
</message>
<message>
<source>the verdict, residual against distance, the variogram, and its errors.</source>
<translation>el veredicto, el residuo frente a la distancia, el variograma y sus errores.</translation>
</message>
<message>
<source>Leave-one-out rms error of the method</source>
<translation>Error rms del método en validación cruzada</translation>
</message>
<message>
<source>The step in degrees across the basins' edge</source>
<translation>El escalón en grados en el borde de las cuencas</translation>
</message>
<message>
<source>The standard error of that step</source>
<translation>El error típico de ese escalón</translation>
</message>
<message>
<source>The verdict on all the basins together</source>
<translation>El veredicto sobre todas las cuencas juntas</translation>
</message>
<message>
<source>Degrees per unit of the covariate</source>
<translation>Grados por unidad de la covariable</translation>
</message>
<message>
<source>The standard error of that</source>
<translation>Su error típico</translation>
</message>
<message>
<source>kriging</source>
<translation>krigeado</translation>
</message>
<message>
<source>idw</source>
<translation>inverso de la distancia</translation>
</message>
<message>
<source>elevation</source>
<translation>altitud</translation>
</message>
<message>
<source>slope</source>
<translation>pendiente</translation>
</message>
<message>
<source>exponential</source>
<translation>exponencial</translation>
</message>
<message>
<source>spherical</source>
<translation>esférico</translation>
</message>
<message>
<source>gaussian</source>
<translation>gaussiano</translation>
</message>
<message>
<source>Isoseismal radii</source>
<translation>Radios de isosistas</translation>
</message>
<message>
<source>Measures the equal-area radius of each digitised isoseismal, ready for classifying.</source>
<translation>Mide el radio equivalente de cada isosista digitalizada, listo para clasificar.</translation>
</message>
<message>
<source>The area is that on the ellipsoid of all the ground that reached a degree or more, so the polygons may be nested discs or rings, in several parts. A line that does not close is reported, and is measured if `OPEN_LINES` says so: a gap under a tenth of its length is closed, and a line that ends at a coast or a border gets the radius of the sector that it covers, if that is a quarter of the circle or more.</source>
<translation>El área es la del elipsoide de todo el terreno que alcanzó un grado o más, así que los polígonos pueden ser discos anidados o anillos, en varias partes. Una línea que no cierra se señala, y se mide si `OPEN_LINES` lo indica: un hueco menor que la décima parte de su longitud se cierra, y una línea que acaba en una costa o una frontera recibe el radio del sector que cubre, si es un cuarto del círculo o más.</translation>
</message>
<message>
<source>Each earthquake becomes a point at `EPICENTRE`, or else at the centre of its innermost isoseismal, whose degree is its `i0`. Edit that if you know better, as for an offshore earthquake.</source>
<translation>Cada terremoto pasa a ser un punto en `EPICENTRE` o, si no, en el centro de su isosista más interior, cuyo grado es su `i0`. Corríjalo si sabe más, como en un terremoto marino.</translation>
</message>
<message>
<source>Polygons or lines.</source>
<translation>Polígonos o líneas.</translation>
</message>
<message>
<source>The degree of each outline, II to XII, as a number or a Roman numeral.</source>
<translation>El grado de cada contorno, de II a XII, en cifras o en números romanos.</translation>
</message>
<message>
<source>A point for each earthquake: event_id, i0, r_2 to r_12 in km, and any warning.</source>
<translation>Un punto por terremoto: event_id, i0, r_2 a r_12 en km, y los avisos.</translation>
</message>
<message>
<source>Open lines</source>
<translation>Líneas abiertas</translation>
</message>
<message>
<source>skip gives them no radius; measure, the dialog's choice, takes what they cover.</source>
<translation>skip no les da radio; measure, la opción del diálogo, mide lo que cubren.</translation>
</message>
<message>
<source>Epicentre</source>
<translation>Epicentro</translation>
</message>
<message>
<source>Of one earthquake. Open lines are measured about it.</source>
<translation>De un solo terremoto. Las líneas abiertas se miden en torno a él.</translation>
</message>
<message>
<source>skip</source>
<translation>omitir</translation>
</message>
<message>
<source>measure</source>
<translation>medir</translation>
</message>
<message>
<source>Locate earthquake</source>
<translation>Localizar terremoto</translation>
</message>
<message>
<source>Estimates the epicentre and size, with regions whose 95 % means 95 %. The one we recommend.</source>
<translation>Estima el epicentro y la magnitud, con regiones cuyo 95 % es un 95 %. El que recomendamos.</translation>
</message>
<message>
<source>It weighs each trial epicentre by how well the law's decay fits the pattern of intensities, allowing for the earthquake's own slope and for errors that neighbours share, and prefers a source near the strongest reports or where nobody could report. It needs no tuning, and gives the same answer every time.</source>
<translation>Pondera cada epicentro de prueba según cómo se ajusta el decaimiento de la ley al patrón de intensidades, admitiendo la pendiente propia del terremoto y errores comunes entre vecinos, y prefiere una fuente cerca de las observaciones más fuertes o donde nadie pudo informar. No requiere ajustes y da siempre la misma respuesta.</translation>
</message>
<message>
<source>Stray reports count for less, and "felt" and "not felt" as limits. The regions are for the epicentre, which may be at the end of a long rupture; `shake_lon` and `shake_lat` give the centre of the shaking. Given `EVENTS`, their origins are set beside ours, and never used.</source>
<translation>Las observaciones discordantes cuentan menos, y «sentido» y «no sentido», como límites. Las regiones son del epicentro, que puede estar al final de una ruptura larga; `shake_lon` y `shake_lat` dan el centro de la sacudida. Con `EVENTS`, sus orígenes se ponen junto a los nuestros y nunca se usan.</translation>
</message>
<message>
<source>Regions widen where the points are few or one-sided, and `warning` says so. The interval of the size includes the law's scatter between earthquakes and, with LAW=auto, the disagreement among the laws that suit. The epicentre depends little on the law.</source>
<translation>Las regiones se ensanchan si los puntos son pocos o caen a un lado, y `warning` lo dice. El intervalo de la magnitud incluye la dispersión de la ley entre terremotos y, con LAW=auto, el desacuerdo entre las leyes adecuadas. El epicentro depende poco de la ley.</translation>
</message>
<message>
<source>Other laws to try</source>
<translation>Otras leyes que probar</translation>
</message>
<message>
<source>Ids with commas between. The table of variants tries them, beside those that suit.</source>
<translation>Identificadores separados por comas. La tabla de variantes las prueba, junto a las adecuadas.</translation>
</message>
<message>
<source>Known origins, to set beside ours in CENTRE and the report.</source>
<translation>Orígenes conocidos, para ponerlos junto a los nuestros en CENTRE y en el informe.</translation>
</message>
<message>
<source>Confidence regions</source>
<translation>Regiones de confianza</translation>
</message>
<message>
<source>The 50, 80 and 95 % regions, each with the radius of a circle of its area.</source>
<translation>Las regiones del 50, 80 y 95 %, cada una con el radio de un círculo de su área.</translation>
</message>
<message>
<source>Variants</source>
<translation>Variantes</translation>
</message>
<message>
<source>The epicentre and size under each law that suits, without the outliers, the poor reports or each survey, and with half degrees taken down and up.</source>
<translation>El epicentro y el tamaño con cada ley adecuada, sin los valores atípicos, las observaciones dudosas o cada encuesta, y con los medios grados redondeados hacia abajo y hacia arriba.</translation>
</message>
<message>
<source>Influence of each report</source>
<translation>Influencia de cada observación</translation>
</message>
<message>
<source>shift_km and shift_mi are what leaving it out would change. rerun is 1 for those that count most, which are left out in earnest; the others have an estimate.</source>
<translation>shift_km y shift_mi son lo que cambiaría al omitirla. rerun vale 1 en las que más cuentan, que se omiten de verdad; las demás tienen una estimación.</translation>
</message>
<message>
<source>intensity against distance, and the classic solution beside this one.</source>
<translation>la intensidad frente a la distancia, y la solución clásica junto a esta.</translation>
</message>
<message>
<source>Maximum intensity</source>
<translation>Intensidad máxima</translation>
</message>
<message>
<source>Maps the greatest intensity that each place has felt, and which earthquake gave it.</source>
<translation>Cartografía la mayor intensidad sentida en cada lugar y qué terremoto la causó.</translation>
</message>
<message>
<source>Each earthquake is mapped as by `intensitymap`, from one report or none if it has an origin and a size. The map keeps the strongest, and at a place that reported more it rises to that report. Where no report is near, the value is `inferred` from a law, and hatched.</source>
<translation>Cada terremoto se cartografía como en `intensitymap`, con una observación o ninguna si tiene origen y magnitud. El mapa conserva el más fuerte, y donde una localidad notificó más, sube a ese valor. Donde no hay observaciones cerca, el valor se infiere de una ley (`inferred`) y se raya.</translation>
</message>
<message>
<source>It knows only the earthquakes that you give it: a low value may be a gap in the record, and is no statement of hazard. Ground over 80 km from every source and report is blank.</source>
<translation>Solo conoce los terremotos que usted le da: un valor bajo puede ser una laguna del registro y nada afirma de la peligrosidad. El terreno a más de 80 km de toda fuente y observación queda en blanco.</translation>
</message>
<message>
<source>Maximum intensity surface</source>
<translation>Superficie de intensidad máxima</translation>
</message>
<message>
<source>The greatest intensity, and the σ of a new report of that earthquake.</source>
<translation>La mayor intensidad y la σ de una nueva observación de ese terremoto.</translation>
</message>
<message>
<source>Adjoining polygons: intensity, label, the event_id that gave it, and inferred.</source>
<translation>Polígonos contiguos: intensity, label, el event_id que la causó e inferred.</translation>
</message>
<message>
<source>Greatest degree reported</source>
<translation>Mayor grado observado</translation>
</message>
<message>
<source>Each place with the greatest intensity that it reported, and that event_id.</source>
<translation>Cada localidad con la mayor intensidad que notificó, y ese event_id.</translation>
</message>
<message>
<source>History of a place</source>
<translation>Historia de una localidad</translation>
</message>
<message>
<source>Lists what a town has felt, earthquake by earthquake, and plots it against time.</source>
<translation>Lista lo que ha sentido una población, terremoto a terremoto, y lo representa en el tiempo.</translation>
</message>
<message>
<source>A degree is `documented` where the place reported one. Otherwise it is what the earthquake's intensity map gives there, with a 90 % interval. An earthquake needs only an origin and a size, so a catalogue with no points will do.</source>
<translation>Un grado es `documented` cuando el lugar informó de uno. Si no, es el que da allí el mapa de intensidad del terremoto, con un intervalo del 90 %. Un terremoto solo necesita origen y magnitud, así que sirve un catálogo sin puntos.</translation>
</message>
<message>
<source>`residual` is a documented degree less the law's. An estimate is left out if even its interval stays under III. This is a record of the earthquakes that you give, and no statement of hazard.</source>
<translation>`residual` es un grado documentado menos el de la ley. Una estimación se omite si ni su intervalo llega a III. Es un registro de los terremotos que usted da, y nada afirma de la peligrosidad.</translation>
</message>
<message>
<source>Places</source>
<translation>Localidades</translation>
</message>
<message>
<source>Points, named by their field place or name. By default, the six best-documented places of the reports.</source>
<translation>Puntos, nombrados por su campo place o name. Por defecto, las seis localidades mejor documentadas.</translation>
</message>
<message>
<source>Histories</source>
<translation>Historias</translation>
</message>
<message>
<source>A row for each place and earthquake: place, event_id, date, dist_km, intensity, i_low and i_high (90 %), documented and residual.</source>
<translation>Una fila por localidad y terremoto: place, event_id, date, dist_km, intensity, i_low e i_high (90 %), documented y residual.</translation>
</message>
<message>
<source>intensity against time at each place, and its strongest earthquakes.</source>
<translation>la intensidad en el tiempo en cada localidad, y sus terremotos más fuertes.</translation>
</message>
<message>
<source>Plot laws</source>
<translation>Representar leyes</translation>
</message>
<message>
<source>Draws laws against distance, at the sizes that you choose, as a figure for a paper.</source>
<translation>Dibuja leyes frente a la distancia, para las magnitudes o I0 que elija, como figura para un artículo.</translation>
</message>
<message>
<source>Each has its band of ±σ, and is dashed beyond its range. Given intensity points with their earthquakes, or radii of isoseismals, it draws the laws over them, and observed against predicted. With no law named, it takes those that suit the points, or else the five tendencies.</source>
<translation>Cada una tiene su banda de ±σ, y es discontinua fuera de su rango. Con puntos de intensidad y sus terremotos, o con radios de isosistas, dibuja las leyes sobre ellos, y lo observado frente a lo previsto. Sin nombrar una ley, toma las que convienen a los puntos o, si no, las cinco tendencias.</translation>
</message>
<message>
<source>All of one kind of size.</source>
<translation>Todas de magnitud, o todas de I0.</translation>
</message>
<message>
<source>Your own laws.</source>
<translation>Sus propias leyes.</translation>
</message>
<message>
<source>Sizes</source>
<translation>Magnitudes o I0</translation>
</message>
<message>
<source>Magnitudes or I0, with commas between. By default they span the data.</source>
<translation>Magnitudes o I0, separadas por comas. Por defecto abarcan los datos.</translation>
</message>
<message>
<source>Or epicentres with radii</source>
<translation>O epicentros con radios</translation>
</message>
<message>
<source>Points with fields r_2 to r_12. A field 'tendency' colours them.</source>
<translation>Puntos con los campos r_2 a r_12. Un campo 'tendency' les da color.</translation>
</message>
<message>
<source>Width of the figure</source>
<translation>Anchura de la figura</translation>
</message>
<message>
<source>two_column is 180 mm, one_column is 88 mm, page is 220 mm.</source>
<translation>two_column son 180 mm, one_column 88 mm y page 220 mm.</translation>
</message>
<message>
<source>Language</source>
<translation>Idioma</translation>
</message>
<message>
<source>Of the figures and the report: English, Spanish or Portuguese. 'auto' follows QGIS.</source>
<translation>De las figuras y el informe: inglés, español o portugués. 'auto' sigue a QGIS.</translation>
</message>
<message>
<source>Figure</source>
<translation>Figura</translation>
</message>
<message>
<source>A PDF, an SVG, a PNG or a TIFF.</source>
<translation>Un PDF, SVG, PNG o TIFF.</translation>
</message>
<message>
<source>the figure, with its caption and the laws' sources.</source>
<translation>la figura, con su pie y las fuentes de las leyes.</translation>
</message>
<message>
<source>two_column</source>
<translation>dos columnas</translation>
</message>
<message>
<source>one_column</source>
<translation>una columna</translation>
</message>
<message>
<source>page</source>
<translation>página</translation>
</message>
<message>
<source>Print layout</source>
<translation>Composición de impresión</translation>
</message>
<message>
<source>Makes a figure for a paper from the outputs of the other algorithms.</source>
<translation>Hace una figura para un artículo con las salidas de los demás algoritmos.</translation>
</message>
<message>
<source>The page names the earthquake, and has a legend, a scale bar, a graticule and a locator, in an equal-area projection. Its caption says what it shows, with the gravest caveats and the credits. With tested basins, a second panel shows each one's contrast. No type is under 7 pt.</source>
<translation>La página nombra el terremoto y tiene leyenda, escala, retícula y mapa de situación, en proyección equivalente. Su pie dice qué muestra, con las salvedades más graves y los créditos. Con cuencas contrastadas, un segundo panel muestra el contraste de cada una. Ninguna letra baja de 7 pt.</translation>
</message>
<message>
<source>It stays editable: it joins the open project, under Project ▸ Layouts. From the command line, ask for a project file.</source>
<translation>Sigue siendo editable: se añade al proyecto abierto, en Proyecto ▸ Composiciones. Desde la línea de órdenes, pida un archivo de proyecto.</translation>
</message>
<message>
<source>Layers</source>
<translation>Capas</translation>
</message>
<message>
<source>Points are drawn over lines, and lines over surfaces.</source>
<translation>Los puntos se dibujan sobre las líneas, y estas sobre las superficies.</translation>
</message>
<message>
<source>Title</source>
<translation>Título</translation>
</message>
<message>
<source>By default, it suits the layers.</source>
<translation>Por defecto se adapta a las capas.</translation>
</message>
<message>
<source>Note</source>
<translation>Nota</translation>
</message>
<message>
<source>A line under the map, such as the source of the data.</source>
<translation>Una línea bajo el mapa, como la fuente de los datos.</translation>
</message>
<message>
<source>Print the caption under the map</source>
<translation>Imprimir el pie bajo el mapa</translation>
</message>
<message>
<source>A journal sets it apart.</source>
<translation>Una revista lo compone aparte.</translation>
</message>
<message>
<source>Write each report's degree</source>
<translation>Escribir el grado de cada observación</translation>
</message>
<message>
<source>In Roman numerals, where there is room.</source>
<translation>En números romanos, donde haya sitio.</translation>
</message>
<message>
<source>Land</source>
<translation>Tierra</translation>
</message>
<message>
<source>Polygons of land, to replace our coastline.</source>
<translation>Polígonos de tierra, en lugar de nuestra línea de costa.</translation>
</message>
<message>
<source>Faults</source>
<translation>Fallas</translation>
</message>
<message>
<source>Traces or outlines, to draw. A study also ranks them.</source>
<translation>Trazas o contornos, para dibujar. Un estudio también las ordena.</translation>
</message>
<message>
<source>Towns</source>
<translation>Poblaciones</translation>
</message>
<message>
<source>Points to label, with a name and perhaps a population, in place of ours.</source>
<translation>Puntos que rotular, con nombre y quizá número de habitantes, en lugar de los nuestros.</translation>
</message>
<message>
<source>Relief</source>
<translation>Relieve</translation>
</message>
<message>
<source>Elevations in metres, drawn as a hillshade.</source>
<translation>Altitudes en metros, dibujadas como sombreado.</translation>
</message>
<message>
<source>Resolution (dpi)</source>
<translation>Resolución (ppp)</translation>
</message>
<message>
<source>Of a PNG or a TIFF.</source>
<translation>De un PNG o un TIFF.</translation>
</message>
<message>
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<source>Caption</source>
<translation>Pie de figura</translation>
</message>
<message>
<source>The title and caption as text.</source>
<translation>El título y el pie como texto.</translation>
</message>
<message>
<source>Project file</source>
<translation>Archivo de proyecto</translation>
</message>
<message>
<source>A new project with these layers and the layout.</source>
<translation>Un proyecto nuevo con estas capas y la composición.</translation>
</message>
<message>
<source>Name of the layout</source>
<translation>Nombre de la composición</translation>
</message>
<message>
<source>Which fault was it?</source>
<translation>¿Qué falla fue?</translation>
</message>
<message>
<source>Gives each of some faults its probability of being the source, and so does "none of these".</source>
<translation>Da a cada falla su probabilidad de ser la fuente, y también a "ninguna de estas".</translation>
</message>
<message>
<source>Ruptures of each likely size are slid along and down each fault, and weighed by how well they explain the pattern of the intensities. Give a few traces that you have drawn, or a whole database: traces, top edges, planes seen from above, or polygons with depths. The dip, its direction and the depths are found by their usual names, and what is not given is summed over.</source>
<translation>Se deslizan rupturas de cada tamaño probable a lo largo y en profundidad de cada falla, y se ponderan según lo bien que explican el patrón de las intensidades. Indique unas trazas que haya dibujado, o una base de datos entera: trazas, bordes superiores, planos vistos desde arriba o polígonos con profundidades. El buzamiento, su sentido y las profundidades se buscan por sus nombres habituales, y lo que no se da se integra.</translation>
</message>
<message>
<source>Intensities tell faults apart only if they are about 20 km apart or more. A given magnitude is used; a given epicentre is not, since an old one came from the same intensities.</source>
<translation>Las intensidades solo distinguen fallas separadas unos 20 km o más. Una magnitud dada se usa; un epicentro dado no, porque uno antiguo salió de las mismas intensidades.</translation>
</message>
<message>
<source>Lines or polygons.</source>
<translation>Líneas o polígonos.</translation>
</message>
<message>
<source>By default it is found by its name.</source>
<translation>Por defecto se busca por su nombre.</translation>
</message>
<message>
<source>Dip field</source>
<translation>Campo del buzamiento</translation>
</message>
<message>
<source>Dip direction field</source>
<translation>Campo del sentido del buzamiento</translation>
</message>
<message>
<source>Degrees, or a point of the compass.</source>
<translation>Grados, o un punto cardinal.</translation>
</message>
<message>
<source>Top depth field (km)</source>
<translation>Campo de la profundidad superior (km)</translation>
</message>
<message>
<source>Bottom depth field (km)</source>
<translation>Campo de la profundidad inferior (km)</translation>
</message>
<message>
<source>Probability of each fault</source>
<translation>Probabilidad de cada falla</translation>
</message>
<message>
<source>The faults within reach, with event_id, fault, prob, mw, mw_low, mw_high and dip_az. What prob leaves of 1 is 'none of these'. One that cannot be read has its reason.</source>
<translation>Las fallas cercanas, con event_id, fault, prob, mw, mw_low, mw_high y dip_az. Lo que a prob le falta para 1 es 'ninguna de estas'. La que no se puede leer lleva su motivo en reason.</translation>
</message>
<message>
<source>Likeliest rupture</source>
<translation>Ruptura más probable</translation>
</message>
<message>
<source>On the likeliest fault. The other algorithms take it as RUPTURES.</source>
<translation>En la falla más probable. Los demás algoritmos la admiten como RUPTURES.</translation>
</message>
<message>
<source>the ranking.</source>
<translation>la clasificación.</translation>
</message>
<message>
<source>Rank laws</source>
<translation>Ordenar leyes</translation>
</message>
<message>
<source>Puts built-in and fitted laws side by side on your data, the lowest rms first.</source>
<translation>Compara leyes incluidas y ajustadas con sus datos, de menor a mayor rms.</translation>
</message>
<message>
<source>For each it gives the bias and rms of the residuals, the mean log likelihood of an observation, and the worst Z of Validate a law. The last two need a σ.</source>
<translation>De cada una da el sesgo y el rms de los residuos, la log-verosimilitud media de una observación y la peor Z de Validar una ley. Las dos últimas requieren una σ.</translation>
</message>
<message>
<source>Laws of magnitude and laws of I0 can be ranked together if the earthquakes have both; all are then scored on the same points. A law fitted to these very data is flattered.</source>
<translation>Las leyes de magnitud y las de I0 pueden ordenarse juntas si los terremotos tienen ambas; todas se puntúan entonces con los mismos puntos. Una ley ajustada a estos mismos datos sale favorecida.</translation>
</message>
<message>
<source>By default, all that take your kind of size.</source>
<translation>Por defecto, todas las que toman su tipo de magnitud.</translation>
</message>
<message>
<source>I0 field of the earthquakes</source>
<translation>Campo de I0 de los terremotos</translation>
</message>
<message>
<source>For laws of I0, where the size field is a magnitude.</source>
<translation>Para leyes de I0, si el campo de tamaño es una magnitud.</translation>
</message>
<message>
<source>In degrees, or in log10 for PSA. For the laws whose source gives none.</source>
<translation>En grados, o en log10 para PSA. Para las leyes cuya fuente no la da.</translation>
</message>
<message>
<source>Weaker intensities went unreported</source>
<translation>Las intensidades menores no se notificaron</translation>
</message>
<message>
<source>Expected counts allow for the data holding nothing below MIN_INTENSITY. The paper makes no such allowance; it is made anyway if MIN_INTENSITY itself leaves points out.</source>
<translation>Los recuentos esperados tienen en cuenta que los datos no bajan de MIN_INTENSITY. El artículo no lo hace; se hace de todos modos si el propio MIN_INTENSITY excluye puntos.</translation>
</message>
<message>
<source>Ranking</source>
<translation>Clasificación</translation>
</message>
<message>
<source>A row for each law: rank, law, n, bias, rms, loglik, worst_z and warning.</source>
<translation>Una fila por ley: rank, law, n, bias, rms, loglik, worst_z y warning.</translation>
</message>
<message>
<source>the table, and each law's residuals against distance.</source>
<translation>la tabla, y los residuos de cada ley frente a la distancia.</translation>
</message>
<message>
<source>Regionalise tendencies</source>
<translation>Regionalizar tendencias</translation>
</message>
<message>
<source>Finds which attenuation tendency prevails where, with logic-tree weights.</source>
<translation>Halla qué tendencia de atenuación predomina en cada lugar, con pesos de árbol lógico.</translation>
</message>
<message>
<source>With zones, it counts the classified epicentres in each. Without, it draws a region for each tendency where that is the likeliest under a Gaussian kernel, which widens where earthquakes are sparse. The regions keep to ground that more than one earthquake supports, and `WEAK` is the rest. An earthquake that has probabilities, from `tendencyfrompoints`, is shared out.</source>
<translation>Con zonas, cuenta los epicentros clasificados de cada una. Sin ellas, traza una región para cada tendencia allí donde es la más probable bajo un núcleo gaussiano, que se ensancha donde escasean los terremotos. Las regiones se limitan al terreno que respalda más de un terremoto, y `WEAK` es el resto. Un terremoto con probabilidades, de `tendencyfrompoints`, se reparte.</translation>
</message>
<message>
<source>For each polygon, `n_…` are the counts of each tendency and `s_…` their shares. The weights `p_…` add one earthquake shared out as in the whole data set, so they sum to one and none is zero, even with two events. Scenario can use them.</source>
<translation>En cada polígono, `n_…` son los recuentos de cada tendencia y `s_…` sus proporciones. Los pesos `p_…` añaden un terremoto repartido como en el conjunto de datos, así que suman uno y ninguno es cero, aun con dos eventos. Escenario puede usarlos.</translation>
</message>
<message>
<source>Classified epicentres</source>
<translation>Epicentros clasificados</translation>
</message>
<message>
<source>The output of 'classifytendency' or 'tendencyfrompoints', or both merged.</source>
<translation>La salida de 'classifytendency' o de 'tendencyfrompoints', o ambas unidas.</translation>
</message>
<message>
<source>Your own zones. Without them, regions are drawn from the data.</source>
<translation>Sus propias zonas. Sin ellas, las regiones se trazan con los datos.</translation>
</message>
<message>
<source>Tendency field</source>
<translation>Campo de tendencia</translation>
</message>
<message>
<source>A fixed standard deviation for the kernel.</source>
<translation>Una desviación típica fija para el núcleo.</translation>
</message>
<message>
<source>Prevailing tendency</source>
<translation>Tendencia predominante</translation>
</message>
<message>
<source>n, dominant, and the fields above.</source>
<translation>n, dominant y los campos anteriores.</translation>
</message>
<message>
<source>Weak support</source>
<translation>Apoyo débil</translation>
</message>
<message>
<source>The ground that is too far from the epicentres to have a region.</source>
<translation>El terreno demasiado alejado de los epicentros para tener región.</translation>
</message>
<message>
<source>the table of weights, and the skill.</source>
<translation>la tabla de pesos y la capacidad predictiva.</translation>
</message>
<message>
<source>Leave-one-out ranked probability skill</source>
<translation>Capacidad predictiva probabilística ordenada en validación cruzada</translation>
</message>
<message>
<source>Residual profile</source>
<translation>Perfil de residuos</translation>
</message>
<message>
<source>Draws the cross-section of Le Goff et al. (2014): residuals above elevation and slope.</source>
<translation>Traza el corte de Le Goff et al. (2014): residuos sobre altitud y pendiente.</translation>
</message>
<message>
<source>Points within the swath are projected onto the line. The report shades the basins, and says whether the residuals correlate with slope, by a test that allows for spatial correlation.</source>
<translation>Los puntos de la franja se proyectan sobre la línea. El informe sombrea las cuencas y dice si los residuos se correlacionan con la pendiente, con una prueba que admite correlación espacial.</translation>
</message>
<message>
<source>Residual points</source>
<translation>Puntos de residuos</translation>
</message>
<message>
<source>The output of 'residuals', or any points.</source>
<translation>La salida de 'residuals', o puntos cualesquiera.</translation>
</message>
<message>
<source>The value at each point. A NULL is left out, never read as zero.</source>
<translation>El valor en cada punto. Un NULL se excluye; nunca se lee como cero.</translation>
</message>
<message>
<source>One line, straight or bent.</source>
<translation>Una línea, recta o quebrada.</translation>
</message>
<message>
<source>In any CRS; in metres, unless it declares feet.</source>
<translation>En cualquier SRC; en metros, salvo que declare pies.</translation>
</message>
<message>
<source>Shaded on the section.</source>
<translation>Sombreadas en el corte.</translation>
</message>
<message>
<source>Half of it lies on each side.</source>
<translation>La mitad queda a cada lado.</translation>
</message>
<message>
<source>Residuals along the section</source>
<translation>Residuos a lo largo del corte</translation>
</message>
<message>
<source>Adds along_km, offset_km (positive to the right), elev_m, slope_deg and in_basin.</source>
<translation>Añade along_km, offset_km (positivo a la derecha), elev_m, slope_deg e in_basin.</translation>
</message>
<message>
<source>the section, and residual against slope.</source>
<translation>el corte, y el residuo frente a la pendiente.</translation>
</message>
<message>
<source>Intensity residuals</source>
<translation>Residuos de intensidad</translation>
</message>
<message>
<source>Compares each observed intensity with a law. A positive residual means amplified shaking.</source>
<translation>Compara cada intensidad observada con una ley. Un residuo positivo indica sacudida amplificada.</translation>
</message>
<message>
<source>Give the earthquakes as a layer, or type one epicentre and its size. Distances are true kilometres on the ellipsoid. Predictions stay within I to XII, and never exceed I0.</source>
<translation>Dé los terremotos como capa, o escriba un epicentro y su tamaño. Las distancias son kilómetros reales sobre el elipsoide. Las predicciones quedan entre I y XII y nunca superan I0.</translation>
</message>
<message>
<source>With many earthquakes, remove each one's mean residual, so that an error in a magnitude does not pass for an effect of the ground.</source>
<translation>Con muchos terremotos, quite el residuo medio de cada uno, para que un error de magnitud no pase por efecto del terreno.</translation>
</message>
<message>
<source>Remove each earthquake's mean residual</source>
<translation>Quitar el residuo medio de cada terremoto</translation>
</message>
<message>
<source>Subtracts from each residual the mean of its earthquake, and keeps that in ev_mean.</source>
<translation>Resta a cada residuo la media de su terremoto, y la guarda en ev_mean.</translation>
</message>
<message>
<source>Locate and size what is not given</source>
<translation>Localizar y estimar lo que no se da</translation>
</message>
<message>
<source>An earthquake with no origin or no size takes its reports', as in a study.</source>
<translation>Un terremoto sin origen o sin tamaño toma el de sus observaciones, como en un estudio.</translation>
</message>
<message>
<source>Residuals</source>
<translation>Residuos</translation>
</message>
<message>
<source>Adds dist_km (epicentral), i_obs, i_pred, residual and law; for a catalogue, sequence and ev_name; with corrections, site_term; with ruptures, rjb_km and rrup_km.</source>
<translation>Añade dist_km (epicentral), i_obs, i_pred, residual y law; en un catálogo, sequence y ev_name; con correcciones, site_term; con rupturas, rjb_km y rrup_km.</translation>
</message>
<message>
<source>Points left out</source>
<translation>Puntos excluidos</translation>
</message>
<message>
<source>Each with its reason.</source>
<translation>Cada uno con su motivo.</translation>
</message>
<message>
<source>Revise a catalogue</source>
<translation>Revisar un catálogo</translation>
</message>
<message>
<source>Gives one row for every earthquake, even of one report: its origin, Imax, I0 and Mw.</source>
<translation>Da una fila por terremoto, aunque tenga una sola observación: su origen, Imax, I0 y Mw.</translation>
</message>
<message>
<source>A given epicentre is preferred. Failing that, the intensities locate it; and if they are under three, it is put among the strongest. `loc_from` says which. An instrumental magnitude is kept, and converted to Mw where we can. Every other is the one that the intensities give at that origin, less the amount by which they overstate the instrumental earthquakes.</source>
<translation>Se prefiere un epicentro dado. Si falta, lo localizan las intensidades; y si son menos de tres, se sitúa entre las más fuertes. `loc_from` dice cuál. Una magnitud instrumental se conserva, y se convierte a Mw cuando se puede. Las demás son las que dan las intensidades en ese origen, menos lo que estas exageran los terremotos instrumentales.</translation>
</message>
<message>
<source>Quality A is instrumental. B has 30 reports or more, on every side of the epicentre; C has ten, D three, and E fewer.</source>
<translation>La calidad A es instrumental. B tiene 30 observaciones o más, a todos los lados del epicentro; C tiene diez, D tres y E menos.</translation>
</message>
<message>
<source>Instrumental earthquakes</source>
<translation>Terremotos instrumentales</translation>
</message>
<message>
<source>An expression on EVENTS. By default, those from 1960 on.</source>
<translation>Una expresión sobre EVENTS. Por defecto, los de 1960 en adelante.</translation>
</message>
<message>
<source>Revised catalogue</source>
<translation>Catálogo revisado</translation>
</message>
<message>
<source>Fields event_id, date, name, n, imax, i0, mw, mw_sd, mw_from, mw_macro (before the calibration), mw_given, loc_from, radius_km, quality and law.</source>
<translation>Campos event_id, date, name, n, imax, i0, mw, mw_sd, mw_from, mw_macro (antes de calibrar), mw_given, loc_from, radius_km, quality y law.</translation>
</message>
<message>
<source>As QuakeML</source>
<translation>Como QuakeML</translation>
</message>
<message>
<source>It has the earthquakes that have a date, a place and a magnitude.</source>
<translation>Contiene los terremotos que tienen fecha, lugar y magnitud.</translation>
</message>
<message>
<source>For OpenQuake's catalogue toolkit</source>
<translation>Para las herramientas de catálogos de OpenQuake</translation>
</message>
<message>
<source>the catalogue and its calibration.</source>
<translation>el catálogo y su calibración.</translation>
</message>
<message>
<source>Scenario</source>
<translation>Escenario</translation>
</message>
<message>
<source>Predicts the isoseismals of an earthquake from any law, or its PSA from an Lg law.</source>
<translation>Predice las isosistas de un terremoto con cualquier ley, o su PSA con una ley de Lg.</translation>
</message>
<message>
<source>Each polygon holds the ground where the prediction reaches its `level` or more, so they nest. The raster's first band is the prediction; with several earthquakes, the strongest. Given a threshold, its second band is the probability of reaching that, from the law's σ.</source>
<translation>Cada polígono abarca el terreno donde la predicción alcanza su `level` o más, así que se anidan. La primera banda del ráster es la predicción; con varios terremotos, la más fuerte. Con un umbral, la segunda es la probabilidad de alcanzarlo, según la σ de la ley.</translation>
</message>
<message>
<source>Given zones from Regionalise, the prediction is the mean of the five López Casado laws, with the weights of the zone that holds the epicentre. The size is then I0.</source>
<translation>Con zonas de Regionalizar, la predicción es la media de las cinco leyes de López Casado, con los pesos de la zona del epicentro. El tamaño es entonces I0.</translation>
</message>
<message>
<source>Probability of reaching</source>
<translation>Probabilidad de alcanzar</translation>
</message>
<message>
<source>A degree, or a PSA. It adds the band of probabilities.</source>
<translation>Un grado o una PSA. Añade la banda de probabilidades.</translation>
</message>
<message>
<source>Levels</source>
<translation>Niveles</translation>
</message>
<message>
<source>Degrees, or PSA, with commas between. By default III and up, or steps of 1, 2, 5.</source>
<translation>Grados o PSA, separados por comas. Por defecto de III en adelante, o pasos de 1, 2, 5.</translation>
</message>
<message>
<source>Predicted isoseismals</source>
<translation>Isosistas previstas</translation>
</message>
<message>
<source>Fields event_id, level, label and radius_km.</source>
<translation>Campos event_id, level, label y radius_km.</translation>
</message>
<message>
<source>Predicted shaking</source>
<translation>Sacudida prevista</translation>
</message>
<message>
<source>The prediction, and the probability.</source>
<translation>La predicción y la probabilidad.</translation>
</message>
<message>
<source>Estimates what each site, or each basin, adds to the intensity, from many earthquakes.</source>
<translation>Estima lo que cada sitio, o cada cuenca, añade a la intensidad, con muchos terremotos.</translation>
</message>
<message>
<source>It is a view of the model that maps a catalogue's ground, so each earthquake's own level, decay and patches are removed. A site's `term` is relative to the average site, and is drawn towards zero where it has few reports. A basin's is relative to the ground outside all basins. `se` is its standard error.</source>
<translation>Es una vista del modelo que cartografía el terreno de un catálogo, así que se quitan el nivel, el decaimiento y las manchas de cada terremoto. El `term` de un sitio es relativo al sitio medio y se acerca a cero si tiene pocas observaciones. El de una cuenca es relativo al terreno exterior a todas. `se` es su error típico.</translation>
</message>
<message>
<source>Give the output as CORRECTIONS to Intensity residuals, Bakun–Wentworth, Locate or Scenario.</source>
<translation>Dé la salida como CORRECTIONS a Residuos de intensidad, Bakun–Wentworth, Localizar o Escenario.</translation>
</message>
<message>
<source>Terms by basin, not by site.</source>
<translation>Términos por cuenca, no por sitio.</translation>
</message>
<message>
<source>Site field</source>
<translation>Campo de sitio</translation>
</message>
<message>
<source>Names each report's site. By default, reports are grouped by distance.</source>
<translation>Nombra el sitio de cada observación. Por defecto se agrupan por distancia.</translation>
</message>
<message>
<source>Size of a site (km)</source>
<translation>Magnitud de un sitio (km)</translation>
</message>
<message>
<source>Reports this close are one site.</source>
<translation>Las observaciones así de próximas son un sitio.</translation>
</message>
<message>
<source>Points for sites, or the basins' polygons, with n, n_events, term and se.</source>
<translation>Puntos para los sitios, o los polígonos de las cuencas, con n, n_events, term y se.</translation>
</message>
<message>
<source>Source azimuth and box</source>
<translation>Acimut y caja de la fuente</translation>
</message>
<message>
<source>Estimates the azimuth and length of the source from the elongation of the intensities.</source>
<translation>Estima el acimut y la longitud de la fuente por el alargamiento de las intensidades.</translation>
</message>
<message>
<source>`likelihood` weighs line sources of every strike by how well they explain the reports. Where people live does not enter, so a coast gives no azimuth of itself. Where the data give none, the azimuth is NULL and the box is a disc. `boxer` is the method of Gasperini et al. (2010), which averages the bearings of the strongest reports, and so can follow a coast or a valley.</source>
<translation>`likelihood` pondera fuentes lineales de todo rumbo según cómo explican las observaciones. No influye dónde vive la gente, así que una costa no da acimut por sí sola. Si los datos no lo dan, el acimut es NULL y la caja es un disco. `boxer` es el método de Gasperini et al. (2010), que promedia los rumbos de las observaciones más fuertes y por ello puede seguir una costa o un valle.</translation>
</message>
<message>
<source>The width, and Boxer's length, are Wells and Coppersmith's for the magnitude. The dip is unknown, so the width is drawn in full. With no magnitude or origin, the intensities give them.</source>
<translation>La anchura, y la longitud de Boxer, son las de Wells y Coppersmith para la magnitud. El buzamiento se desconoce, así que la anchura se dibuja entera. Sin magnitud u origen, los dan las intensidades.</translation>
</message>
<message>
<source>The likelihood, or Boxer as published.</source>
<translation>La verosimilitud, o Boxer tal como se publicó.</translation>
</message>
<message>
<source>Source box</source>
<translation>Caja de la fuente</translation>
</message>
<message>
<source>Fields event_id, azimuth (0 to 180), az_err (the half-width of its 90 % interval), length_km, width_km, p_value (Boxer's Rayleigh test) and warning.</source>
<translation>Campos event_id, azimuth (0 a 180), az_err (la semianchura de su intervalo del 90 %), length_km, width_km, p_value (prueba de Rayleigh de Boxer) y warning.</translation>
</message>
<message>
<source>the probability of each strike.</source>
<translation>la probabilidad de cada rumbo.</translation>
</message>
<message>
<source>likelihood</source>
<translation>verosimilitud</translation>
</message>
<message>
<source>boxer</source>
<translation>Boxer</translation>
</message>
<message>
<source>Study an earthquake or a catalogue</source>
<translation>Estudiar un terremoto o un catálogo</translation>
</message>
<message>
<source>From a file of felt intensities to maps, figures, a project and a report. Start here.</source>
<translation>De un archivo de intensidades sentidas a mapas, figuras, un proyecto y un informe. Empiece aquí.</translation>
</message>
<message>
<source>It imports, takes the origin from the file or locates it, chooses the law, and makes the isoseismals, the location, the rms[MI] contours, the residual map and the attenuation tendency. It tests any basins, geological units, elevations or covariate that you give.</source>
<translation>Importa, toma el origen del archivo o lo localiza, elige la ley y hace las isosistas, la localización, las isolíneas de rms[MI], el mapa de residuos y la tendencia de atenuación. Contrasta las cuencas, unidades geológicas, altitudes o covariable que usted dé.</translation>
</message>
<message>
<source>For a catalogue it maps the maximum intensities, the ground that repeats and the attenuation, and gives the best-documented towns' histories. Drawn isoseismals, or a table of their radii, give tendencies and regions. A step that cannot be done says why, and the rest goes on.</source>
<translation>De un catálogo cartografía las intensidades máximas, el terreno que se repite y la atenuación, y da la historia de las poblaciones mejor documentadas. Isosistas trazadas, o una tabla de sus radios, dan tendencias y regiones. Un paso que no puede hacerse dice por qué, y el resto sigue.</translation>
</message>
<message>
<source>The folder gets `study.gpkg`, `study.qgz` with editable layouts, `report.html`, `figures` and `rasters`. Each table is what one of the other algorithms gives, so use those to change a step. To revise a study, edit its reports and use Update this study.</source>
<translation>La carpeta recibe `study.gpkg`, `study.qgz` con composiciones editables, `report.html`, `figures` y `rasters`. Cada tabla es lo que da uno de los otros algoritmos, así que úselos para cambiar un paso. Para revisar un estudio, edite sus observaciones y use Actualizar este estudio.</translation>
</message>
<message>
<source>Epicentres, as a layer or any file, if the reports have none. Without any, they are located.</source>
<translation>Epicentros, como capa o cualquier archivo, si las observaciones no los traen. Sin ellos, se localizan.</translation>
</message>
<message>
<source>Or a layer of points</source>
<translation>O una capa de puntos</translation>
</message>
<message>
<source>Such as a download.</source>
<translation>Como una descarga.</translation>
</message>
<message>
<source>Maps what each earthquake's own level and decay leave. Without it, the map is of the plain residuals from the law, as in Le Goff et al. (2014).</source>
<translation>Cartografía lo que dejan el nivel y el decaimiento propios de cada terremoto. Sin ello, el mapa es de los residuos simples respecto a la ley, como en Le Goff et al. (2014).</translation>
</message>
<message>
<source>Elevations</source>
<translation>Altitudes</translation>
</message>
<message>
<source>To test whether intensity varies with height.</source>
<translation>Para contrastar si la intensidad varía con la altitud.</translation>
</message>
<message>
<source>Name of the earthquake</source>
<translation>Nombre del terremoto</translation>
</message>
<message>
<source>For the titles, in place of the file's.</source>
<translation>Para los títulos, en lugar del que da el archivo.</translation>
</message>
<message>
<source>Its date</source>
<translation>Su fecha</translation>
</message>
<message>
<source>Such as 1884-12-25.</source>
<translation>Como 1884-12-25.</translation>
</message>
<message>
<source>Scale of the degrees</source>
<translation>Escala de los grados</translation>
</message>
<message>
<source>Such as EMS-98. Nothing is converted.</source>
<translation>Como EMS-98. No se convierte nada.</translation>
</message>
<message>
<source>Credit</source>
<translation>Crédito</translation>
</message>
<message>
<source>A line for every caption, such as the source of the data.</source>
<translation>Una línea para cada pie de figura, como la fuente de los datos.</translation>
</message>
<message>
<source>Of the points. By default it is found by its name and values.</source>
<translation>De los puntos. Por defecto se halla por su nombre y sus valores.</translation>
</message>
<message>
<source>Folder for the study</source>
<translation>Carpeta del estudio</translation>
</message>
<message>
<source>An earlier study in it is replaced. If you had changed that one, a copy is kept.</source>
<translation>Un estudio anterior en ella se sustituye. Si lo había modificado, se guarda una copia.</translation>
</message>
<message>
<source>Project</source>
<translation>Proyecto</translation>
</message>
<message>
<source>Attenuation tendency from points</source>
<translation>Tendencia de atenuación a partir de puntos</translation>
</message>
<message>
<source>Gives the probability of each attenuation tendency straight from intensity points.</source>
<translation>Da la probabilidad de cada tendencia de atenuación directamente con puntos de intensidad.</translation>
</message>
<message>
<source>It compares the reports with the five laws of López Casado et al. (2000), allowing for the doubt in I0, on which the class depends heavily, and for errors that neighbours share. An earthquake with no epicentre is located; one with no I0 takes it from its strongest reports.</source>
<translation>Compara las observaciones con las cinco leyes de López Casado et al. (2000), admitiendo la duda en I0, de la que la clase depende mucho, y errores comunes entre vecinos. Un terremoto sin epicentro se localiza; uno sin I0 la toma de sus observaciones más fuertes.</translation>
</message>
<message>
<source>The output can be merged with that of `classifytendency`, and `regionalise` uses its probabilities. The laws are Iberian: elsewhere, a class only says which of them is nearest.</source>
<translation>La salida puede unirse a la de `classifytendency`, y `regionalise` usa sus probabilidades. Las leyes son ibéricas: fuera, una clase solo dice cuál de ellas se acerca más.</translation>
</message>
<message>
<source>The epicentral intensity: 8, 7.5 or VIII. It may be missing.</source>
<translation>La intensidad epicentral: 8, 7.5 u VIII. Puede faltar.</translation>
</message>
<message>
<source>Also map each earthquake, for its radii</source>
<translation>Cartografiar también cada terremoto, por sus radios</translation>
</message>
<message>
<source>This takes most of the time, and the classes do not use them.</source>
<translation>Lleva la mayor parte del tiempo, y las clases no los usan.</translation>
</message>
<message>
<source>A point for each earthquake: event_id, i0, its radii as mapped, tendency, basis, b3, rms, warning, and p_vhigh to p_vlow.</source>
<translation>Un punto por terremoto: event_id, i0, sus radios cartografiados, tendency, basis, b3, rms, warning, y de p_vhigh a p_vlow.</translation>
</message>
<message>
<source>Update this study</source>
<translation>Actualizar este estudio</translation>
</message>
<message>
<source>Makes a study again from its own reports and origins, as you have edited them.</source>
<translation>Rehace un estudio con sus propias observaciones y orígenes, tal como los haya editado.</translation>
</message>
<message>
<source>Correct, move, add, delete or filter reports, or write a reason in their field `set_aside`; move the given epicentre; redraw a basin or an isoseismal. The study keeps its settings and basins, and takes any parameter that is to change.</source>
<translation>Corrija, mueva, añada, borre o filtre observaciones, o escriba un motivo en su campo `set_aside`; mueva el epicentro dado; redibuje una cuenca o una isosista. El estudio conserva sus ajustes y cuencas, y admite cualquier parámetro que deba cambiar.</translation>
</message>
<message>
<source>Your styles, titles, extents, layouts, layers, fields and tables stay, and the figures are exported with them. A ticked layer that you add is drawn in every figure or, if it is in a figure's group, in that one. The report lists the edits, and the answers before and after.</source>
<translation>Sus estilos, títulos, extensiones, composiciones, capas, campos y tablas se conservan, y las figuras se exportan con ellos. Una capa marcada que añada se dibuja en todas las figuras o, si está en el grupo de una, en esa. El informe enumera las ediciones y las respuestas de antes y de ahora.</translation>
</message>
<message>
<source>Folder of the study</source>
<translation>Carpeta del estudio</translation>
</message>
<message>
<source>It may have been moved or renamed.</source>
<translation>Puede haberse movido o cambiado de nombre.</translation>
</message>
<message>
<source>Undo the last update</source>
<translation>Deshacer la última actualización</translation>
</message>
<message>
<source>Puts the study back as it was before its last update. Later edits go to a copy.</source>
<translation>Devuelve el estudio a como estaba antes de su última actualización. Las ediciones posteriores van a una copia.</translation>
</message>
<message>
<source>Keep the present answers as</source>
<translation>Guardar las respuestas actuales como</translation>
</message>
<message>
<source>Before the update, keeps the answers under this name, to be shown beside later ones.</source>
<translation>Antes de actualizar, guarda las respuestas con este nombre, para mostrarlas junto a las posteriores.</translation>
</message>
<message>
<source>Validate a law</source>
<translation>Validar una ley</translation>
</message>
<message>
<source>Tests a law by Albarello and D'Amico's counts of the sites that reached each degree.</source>
<translation>Contrasta una ley con los recuentos de Albarello y D'Amico de los sitios que alcanzaron cada grado.</translation>
</message>
<message>
<source>An uncertain degree such as VII–VIII counts half for each, at a site and at the epicentre. |Z| ≥ 2 rejects the law at a threshold. The verdict allows for testing several thresholds.</source>
<translation>Un grado incierto como VII–VIII cuenta la mitad para cada uno, en un sitio y en el epicentro. |Z| ≥ 2 rechaza la ley en un umbral. El veredicto tiene en cuenta que se contrastan varios umbrales.</translation>
</message>
<message>
<source>`z` takes the sites as independent, as the paper does, and so rejects almost any law given thousands of points from a few earthquakes. `z_event` takes only the earthquakes as independent.</source>
<translation>`z` supone independientes los sitios, como el artículo, y por ello rechaza casi toda ley con miles de puntos de pocos terremotos. `z_event` solo supone independientes los terremotos.</translation>
</message>
<message>
<source>Validation</source>
<translation>Validación</translation>
</message>
<message>
<source>A row for each threshold: n_obs, sd_obs, n_exp, sd_exp, z and z_event.</source>
<translation>Una fila por umbral: n_obs, sd_obs, n_exp, sd_exp, z y z_event.</translation>
</message>
<message>
<source>observed against expected counts, and the residuals against the normal.</source>
<translation>recuentos observados frente a esperados, y los residuos frente a la normal.</translation>
</message>
<message>
<source>The largest Z</source>
<translation>La mayor Z</translation>
</message>
<message>
<source>Whether the law is rejected</source>
<translation>Si se rechaza la ley</translation>
</message>
<message>
<source>0 Start here</source>
<translation>0 Empiece aquí</translation>
</message>
<message>
<source>1 Data</source>
<translation>1 Datos</translation>
</message>
<message>
<source>2 Intensity maps</source>
<translation>2 Mapas de intensidad</translation>
</message>
<message>
<source>3 Regionalisation</source>
<translation>3 Regionalización</translation>
</message>
<message>
<source>4 Residuals</source>
<translation>4 Residuos</translation>
</message>
<message>
<source>5 Location</source>
<translation>5 Localización</translation>
</message>
<message>
<source>6 Laws</source>
<translation>6 Leyes</translation>
</message>
<message>
<source>7 Figures</source>
<translation>7 Figuras</translation>
</message>
<message>
<source>8 Models</source>
<translation>8 Modelos</translation>
</message>
<message>
<source>Lisbon</source>
<translation>Lisboa</translation>
</message>
<message>
<source>Rome</source>
<translation>Roma</translation>
</message>
<message>
<source>Naples</source>
<translation>Nápoles</translation>
</message>
<message>
<source>Milan</source>
<translation>Milán</translation>
</message>
<message>
<source>Turin</source>
<translation>Turín</translation>
</message>
<message>
<source>Florence</source>
<translation>Florencia</translation>
</message>
<message>
<source>Venice</source>
<translation>Venecia</translation>
</message>
<message>
<source>Genoa</source>
<translation>Génova</translation>
</message>
<message>
<source>Tangier</source>
<translation>Tánger</translation>
</message>
<message>
<source>Algiers</source>
<translation>Argel</translation>
</message>
<message>
<source>very high</source>
<translation>muy alta</translation>
</message>
<message>
<source>high</source>
<translation>alta</translation>
</message>
<message>
<source>medium</source>
<translation>media</translation>
</message>
<message>
<source>low</source>
<translation>baja</translation>
</message>
<message>
<source>very low</source>
<translation>muy baja</translation>
</message>
<message>
<source>Coast</source>
<translation>Costa</translation>
</message>
<message>
<source>Geology</source>
<translation>Geología</translation>
</message>
<message>
<source>lon</source>
<translation>longitud</translation>
</message>
<message>
<source>lat</source>
<translation>latitud</translation>
</message>
<message>
<source>i0</source>
<translation>I0</translation>
</message>
<message>
<source>depth</source>
<translation>profundidad</translation>
</message>
<message>
<source>commas</source>
<translation>comas</translation>
</message>
<message>
<source>tabs</source>
<translation>tabuladores</translation>
</message>
<message>
<source>semicolons</source>
<translation>puntos y comas</translation>
</message>
<message>
<source>bars</source>
<translation>barras</translation>
</message>
<message>
<source>spaces</source>
<translation>espacios</translation>
</message>
<message>
<source>degree</source>
<translation>con grado</translation>
</message>
<message>
<source>no_degree</source>
<translation>sin grado</translation>
</message>
<message>
<source>code</source>
<translation>con código</translation>
</message>
<message>
<source>felt</source>
<translation>sentido</translation>
</message>
<message>
<source>not_felt</source>
<translation>no sentido</translation>
</message>
<message>
<source>damage</source>
<translation>con daños</translation>
</message>
<message>
<source>heavy_damage</source>
<translation>con daños graves</translation>
</message>
<message>
<source>other_scale</source>
<translation>en otra escala</translation>
</message>
<message>
<source>year</source>
<translation>año</translation>
</message>
<message>
<source>month</source>
<translation>mes</translation>
</message>
<message>
<source>day</source>
<translation>día</translation>
</message>
<message>
<source>hour</source>
<translation>hora</translation>
</message>
<message>
<source>minute</source>
<translation>minuto</translation>
</message>
<message>
<source>second</source>
<translation>segundo</translation>
</message>
<message>
<source>Import</source>
<translation>Importación</translation>
</message>
<message>
<source>Radii</source>
<translation>Radios</translation>
</message>
<message>
<source>Rupture</source>
<translation>Ruptura</translation>
</message>
<message>
<source>Witnesses</source>
<translation>Testigos</translation>
</message>
<message>
<source>Location</source>
<translation>Localización</translation>
</message>
<message>
<source>Attenuation</source>
<translation>Atenuación</translation>
</message>
<message>
<source>Sensitivity</source>
<translation>Sensibilidad</translation>
</message>
<message>
<source>Residual map</source>
<translation>Mapa de residuos</translation>
</message>
<message>
<source>Elevation</source>
<translation>Altitud</translation>
</message>
<message>
<source>Slope</source>
<translation>Pendiente</translation>
</message>
<message>
<source>Tendency</source>
<translation>Tendencia</translation>
</message>
<message>
<source>Tendency from radii</source>
<translation>Tendencia por radios</translation>
</message>
<message>
<source>Regions</source>
<translation>Regiones</translation>
</message>
<message>
<source>Intensity</source>
<translation>Intensidad</translation>
</message>
<message>
<source>Given epicentre</source>
<translation>Epicentro dado</translation>
</message>
<message>
<source>Isoseismals as drawn</source>
<translation>Isosistas trazadas</translation>
</message>
<message>
<source>From the intensities</source>
<translation>Según las intensidades</translation>
</message>
<message>
<source>Confidence region</source>
<translation>Región de confianza</translation>
</message>
<message>
<source>Reported</source>
<translation>Observada</translation>
</message>
<message>
<source>Confidence: rms[MI]</source>
<translation>Confianza: rms[MI]</translation>
</message>
<message>
<source>Residual</source>
<translation>Residuo</translation>
</message>
<message>
<source>Residual at a point</source>
<translation>Residuo en un punto</translation>
</message>
<message>
<source>Time after time</source>
<translation>Una y otra vez</translation>
</message>
<message>
<source>Mean residual</source>
<translation>Residuo medio</translation>
</message>
<message>
<source>Basin or unit</source>
<translation>Cuenca o unidad</translation>
</message>
<message>
<source>Attenuation by radii</source>
<translation>Atenuación por radios</translation>
</message>
<message>
<source>Centre of the highest</source>
<translation>Centro de la mayor</translation>
</message>
<message>
<source>Attenuation by isoseismals</source>
<translation>Atenuación por isosistas</translation>
</message>
<message>
<source>Attenuation by any route</source>
<translation>Atenuación por cualquier vía</translation>
</message>
<message>
<source>Prevailing</source>
<translation>Predominante</translation>
</message>
<message>
<source>What was felt</source>
<translation>Qué se sintió</translation>
</message>
<message>
<source>The isoseismals as drawn</source>
<translation>Las isosistas trazadas</translation>
</message>
<message>
<source>The strongest shaking felt</source>
<translation>La sacudida más fuerte sentida</translation>
</message>
<message>
<source>Where and how large</source>
<translation>Dónde y de qué magnitud</translation>
</message>
<message>
<source>The catalogue, revised</source>
<translation>El catálogo, revisado</translation>
</message>
<message>
<source>Bakun and Wentworth's contours</source>
<translation>Las isolíneas de Bakun y Wentworth</translation>
</message>
<message>
<source>Which fault it was</source>
<translation>Qué falla fue</translation>
</message>
<message>
<source>Where it shook more, and less</source>
<translation>Dónde tembló más, y menos</translation>
</message>
<message>
<source>How fast intensity decays</source>
<translation>Con qué rapidez decae la intensidad</translation>
</message>
<message>
<source>How attenuation varies</source>
<translation>Cómo varía la atenuación</translation>
</message>
<message>
<source>Single witnesses were averaged in cells of 5 km.</source>
<translation>Los testigos individuales se promediaron en celdas de 5 km.</translation>
</message>
<message>
<source>The intensity field is the law, with the earthquake's own level and decay, plus a correlated field kriged from the reports, after Worden et al. (2018); isoseismals are its contours at the half degree.</source>
<translation>El campo de intensidad es la ley, con el nivel y el decaimiento propios del terremoto, más un campo correlado krigeado con las observaciones, según Worden et al. (2018); las isosistas son sus contornos en el medio grado.</translation>
</message>
<message>
<source>Each earthquake's field was conditioned on its reports, after Worden et al. (2018). The greatest was kept at each place, and raised to what that place reported.</source>
<translation>El campo de cada terremoto se condicionó a sus observaciones, según Worden et al. (2018). En cada lugar se conservó el mayor, elevado a lo que allí se observó.</translation>
</message>
<message>
<source>Undocumented intensities were read from each earthquake's own field.</source>
<translation>Las intensidades no documentadas se leyeron del campo de cada terremoto.</translation>
</message>
<message>
<source>Attenuation was fitted along the paths, beside each earthquake's own level and decay, and checked on sequences left out and by a checkerboard.</source>
<translation>La atenuación se ajustó a lo largo de las trayectorias, junto al nivel y el decaimiento de cada terremoto, y se comprobó con series excluidas y con un damero.</translation>
</message>
<message>
<source>Equal-area radii of isoseismals were classified by the rule of López Casado et al. (2000).</source>
<translation>Los radios equivalentes de las isosistas se clasificaron con la regla de López Casado et al. (2000).</translation>
</message>
<message>
<source>Epicentres are the spatial medians of a Bayesian grid search, with each earthquake's level, slope and spatially correlated errors integrated out.</source>
<translation>Los epicentros son las medianas espaciales de una búsqueda bayesiana en malla, integrando el nivel, la pendiente y los errores espacialmente correlados de cada terremoto.</translation>
</message>
<message>
<source>rms[MI] follows Bakun and Wentworth (1997), with their distance weights. Its confidence contours are those that enclose 50, 80 and 95 % of the epicentre's probability.</source>
<translation>rms[MI] sigue a Bakun y Wentworth (1997), con sus pesos por distancia. Sus curvas de confianza son las que encierran el 50, 80 y 95 % de la probabilidad del epicentro.</translation>
</message>
<message>
<source>Faults were ranked by sliding ruptures of each likely size along them, against ruptures anywhere else, under the law of Allen et al. (2012) in distance from the rupture.</source>
<translation>Las fallas se ordenaron deslizando por ellas rupturas de cada tamaño probable, frente a rupturas en cualquier otro lugar, con la ley de Allen et al. (2012) en distancia a la ruptura.</translation>
</message>
<message>
<source>Residuals from the law were mapped after removing each earthquake's level and decay: by kriging for one earthquake, and for several by a mixed model that tells the ground from each one's own patches. Any basins or units were tested by generalised least squares, with Holm's correction.</source>
<translation>Los residuos de la ley se cartografiaron tras quitar el nivel y el decaimiento de cada terremoto: por krigeado si es uno, y si son varios con un modelo mixto que distingue el terreno de las manchas de cada uno. Las cuencas o unidades se contrastaron por mínimos cuadrados generalizados, con la corrección de Holm.</translation>
</message>
<message>
<source>Residuals from the law were kriged as they stand, as in Le Goff et al. (2014). Any basins or units were tested beside each earthquake's own decay, by generalised least squares with Holm's correction.</source>
<translation>Los residuos respecto a la ley se interpolaron tal cual por krigeado, como en Le Goff et al. (2014). Las cuencas o unidades se contrastaron junto al decaimiento propio de cada terremoto, por mínimos cuadrados generalizados con la corrección de Holm.</translation>
</message>
<message>
<source>The probabilities of the five attenuation tendencies of López Casado et al. (2000) allow for the doubt in I0.</source>
<translation>Las probabilidades de las cinco tendencias de atenuación de López Casado et al. (2000) tienen en cuenta la duda en I0.</translation>
</message>
<message>
<source>Regions come from a Gaussian kernel that follows the density of epicentres, chosen by leave-one-out skill.</source>
<translation>Las regiones proceden de un núcleo gaussiano que sigue la densidad de epicentros, elegido por validación cruzada.</translation>
</message>
<message>
<source>ordinary kriging</source>
<translation>krigeado ordinario</translation>
</message>
<message>
<source>inverse distance</source>
<translation>distancia inversa</translation>
</message>
<message>
<source>the mean alone</source>
<translation>solo la media</translation>
</message>
<message>
<source>Lisbon, 1755</source>
<translation>Lisboa, 1755</translation>
</message>
<message>
<source>Andalusia, 1884</source>
<translation>Andalucía, 1884</translation>
</message>
<message>
<source>Northridge, 1994</source>
<translation>Northridge, 1994</translation>
</message>
<message>
<source>Norcia, 2016</source>
<translation>Norcia, 2016</translation>
</message>
<message>
<source>The catalogue</source>
<translation>El catálogo</translation>
</message>
<message>
<source>What the ground does</source>
<translation>Qué hace el terreno</translation>
</message>
<message>
<source>How it attenuates</source>
<translation>Cómo se atenúa</translation>
</message>
<message>
<source>Attenuation of intensity</source>
<translation>Atenuación de la intensidad</translation>
</message>
<message>
<source>The degrees lost over the first 50 km from a source on such ground. The legend names the nearest of López Casado's five tendencies. Ground that the paths do not resolve is blank.</source>
<translation>Los grados perdidos en los primeros 50 km desde una fuente en ese terreno. La leyenda nombra la más próxima de las cinco tendencias de López Casado. El terreno que las trayectorias no resuelven queda en blanco.</translation>
</message>
<message>
<source>Each earthquake at its preferred origin. Quality A is instrumental, and B to E have ever fewer reports.</source>
<translation>Cada terremoto en su origen preferido. La calidad A es instrumental, y de B a E hay cada vez menos observaciones.</translation>
</message>
<message>
<source>Each fault's probability of being the source, from the intensities. A barb points down the dip, and the dashed outline is the likeliest rupture.</source>
<translation>La probabilidad de cada falla de ser la fuente, según las intensidades. Un diente señala el buzamiento, y el contorno discontinuo es la ruptura más probable.</translation>
</message>
<message>
<source>Intensity centre and rms[MI]</source>
<translation>Centro de intensidad y rms[MI]</translation>
</message>
<message>
<source>After Bakun and Wentworth (1997). The purple lines hold the epicentre with 50, 80 and 95 % confidence; solid ones are contours of rms[MI]. Grey contours are MI.</source>
<translation>Según Bakun y Wentworth (1997). Las líneas moradas contienen el epicentro con una confianza del 50, 80 y 95 %; las continuas son isolíneas de rms[MI]. Las grises son de MI.</translation>
</message>
<message>
<source>Epicentre from intensities</source>
<translation>Epicentro macrosísmico</translation>
</message>
<message>
<source>The epicentre that the intensities alone give, and the regions that hold the true one with 50, 80 and 95 % probability.</source>
<translation>El epicentro que dan las intensidades por sí solas, y las regiones que contienen el verdadero con probabilidad del 50, 80 y 95 %.</translation>
</message>
<message>
<source>The shaking that a law predicts; nothing here was observed.</source>
<translation>La sacudida que predice una ley; nada de esto se observó.</translation>
</message>
<message>
<source>Maximum intensity felt</source>
<translation>Intensidad máxima sentida</translation>
</message>
<message>
<source>The greatest intensity among these earthquakes; hatched where it is inferred from a law. A low value may be a gap in the record; this is no map of hazard.</source>
<translation>La mayor intensidad entre estos terremotos; rayada donde se infiere de una ley. Un valor bajo puede ser una laguna del registro; no es un mapa de peligrosidad.</translation>
</message>
<message>
<source>Intensities and isoseismals</source>
<translation>Intensidades e isosistas</translation>
</message>
<message>
<source>Each isoseismal encloses the ground where the shaking rounds to its degree or more. A dashed line is inferred from the decay, with no report near.</source>
<translation>Cada isosista encierra el terreno donde la sacudida se redondea a su grado o más. Una línea discontinua se infiere del decaimiento, sin observaciones cerca.</translation>
</message>
<message>
<source>Residuals from the law</source>
<translation>Residuos respecto a la ley</translation>
</message>
<message>
<source>Intensity less the law, after Le Goff et al. (2014): red shook more, and blue less. Edged bands differ from zero at 95 %.</source>
<translation>Intensidad menos la ley, según Le Goff et al. (2014): el rojo tembló más, y el azul menos. Las bandas con borde difieren de cero al 95 %.</translation>
</message>
<message>
<source>Each report less the law: red shook more than it predicts, and blue less.</source>
<translation>Cada observación menos la ley: en rojo tembló más de lo que predice, y en azul menos.</translation>
</message>
<message>
<source>Attenuation tendencies</source>
<translation>Tendencias de atenuación</translation>
</message>
<message>
<source>Each earthquake's attenuation tendency, and the one that prevails around it. Ground with no more than one earthquake near it is left blank.</source>
<translation>La tendencia de atenuación de cada terremoto y la que predomina a su alrededor. El terreno que no tiene cerca más de un terremoto queda en blanco.</translation>
</message>
<message>
<source>Each earthquake's attenuation tendency, from its isoseismal radii.</source>
<translation>La tendencia de atenuación de cada terremoto, según los radios de sus isosistas.</translation>
</message>
<message>
<source>Each earthquake's likeliest attenuation tendency, from its reports.</source>
<translation>La tendencia de atenuación más probable de cada terremoto, según sus observaciones.</translation>
</message>
<message>
<source>The isoseismals that were given.</source>
<translation>Las isosistas que se dieron.</translation>
</message>
<message>
<source>The ground that repeats</source>
<translation>El terreno que se repite</translation>
</message>
<message>
<source>The degrees that the ground adds in every earthquake: red shakes more, and blue less. Edged bands differ from zero at 95 %.</source>
<translation>Los grados que el terreno añade en todos los terremotos: el rojo tiembla más, y el azul menos. Las bandas con borde difieren de cero al 95 %.</translation>
</message>
<message>
<source>Detrended residuals</source>
<translation>Residuos sin deriva</translation>
</message>
<message>
<source>Intensity less the earthquake's own decay: red shook more, and blue less. Edged bands differ from zero at 95 %.</source>
<translation>Intensidad menos el decaimiento propio del terremoto: el rojo tembló más, y el azul menos. Las bandas con borde difieren de cero al 95 %.</translation>
</message>
<message>
<source>Each dot is the mean residual of a place's n earthquakes: red shook more, and blue less. Ringed ones differ from zero at 95 %.</source>
<translation>Cada punto es el residuo medio de los n terremotos de un lugar: el rojo tembló más, y el azul menos. Los de anillo difieren de cero al 95 %.</translation>
</message>
<message>
<source>After Bakun and Wentworth (1997). The shading is the misfit rms[MI], and grey contours are MI. Any purple regions are Locate's, and hold the epicentre with the stated probability.</source>
<translation>Según Bakun y Wentworth (1997). El sombreado es el desajuste rms[MI], y las isolíneas grises son de MI. Las regiones moradas, si las hay, son las de Localizar, y contienen el epicentro con la probabilidad indicada.</translation>
</message>
<message>
<source>Epicentres from intensities</source>
<translation>Epicentros macrosísmicos</translation>
</message>
<message>
<source>The epicentres that the intensities alone give, each joined to the catalogue's.</source>
<translation>Los epicentros que dan las intensidades por sí solas, cada uno unido al del catálogo.</translation>
</message>
<message>
<source>Attenuation tendencies in Iberia</source>
<translation>Tendencias de atenuación en Iberia</translation>
</message>
<message>
<source>From the radii of 132 earthquakes in Table 1 of the paper below.</source>
<translation>A partir de los radios de 132 terremotos de la tabla 1 del artículo citado abajo.</translation>
</message>
<message>
<source>Prevailing attenuation</source>
<translation>Atenuación predominante</translation>
</message>
<message>
<source>Intensity residuals and basins (simulated data)</source>
<translation>Residuos de intensidad y cuencas (datos simulados)</translation>
</message>
<message>
<source>Points simulated for the Benavente earthquake of 1909 (Mw 6.0), with 0.6 of a degree added in schematic basins.</source>
<translation>Puntos simulados para el terremoto de Benavente de 1909 (Mw 6,0), con 0,6 grados añadidos en cuencas esquemáticas.</translation>
</message>
<message>
<source>Residual at a point (simulated)</source>
<translation>Residuo en un punto (simulado)</translation>
</message>
<message>
<source>Basins (schematic)</source>
<translation>Cuencas (esquemáticas)</translation>
</message>
<message>
<source>Kriged residual (simulated)</source>
<translation>Residuo krigeado (simulado)</translation>
</message>
<message>
<source>Intensity centre, MI and rms[MI] (simulated data)</source>
<translation>Centro de intensidad, MI y rms[MI] (datos simulados)</translation>
</message>
<message>
<source>Points simulated for the Benavente earthquake of 1909 (Mw 6.0). Method of Bakun and Wentworth (1997).</source>
<translation>Puntos simulados para el terremoto de Benavente de 1909 (Mw 6,0). Método de Bakun y Wentworth (1997).</translation>
</message>
<message>
<source>Intensity centre (simulated)</source>
<translation>Centro de intensidad (simulado)</translation>
</message>
<message>
<source>Intensity (simulated)</source>
<translation>Intensidad (simulada)</translation>
</message>
<message>
<source>Confidence: rms[MI] (simulated)</source>
<translation>Confianza: rms[MI] (simulado)</translation>
</message>
<message>
<source>MI (simulated)</source>
<translation>MI (simulada)</translation>
</message>
<message>
<source>Active crustal regions</source>
<translation>Regiones de corteza activa</translation>
</message>
<message>
<source>the world</source>
<translation>el mundo</translation>
</message>
<message>
<source>Active crustal regions, from the rupture</source>
<translation>Regiones de corteza activa, desde la ruptura</translation>
</message>
<message>
<source>Western North America</source>
<translation>Oeste de Norteamérica</translation>
</message>
<message>
<source>western North America</source>
<translation>el oeste de Norteamérica</translation>
</message>
<message>
<source>Eastern North America, PGA converted by Wald et al. (1999)</source>
<translation>Este de Norteamérica, PGA convertida según Wald et al. (1999)</translation>
</message>
<message>
<source>central and eastern North America</source>
<translation>el centro y este de Norteamérica</translation>
</message>
<message>
<source>Eastern North America, PGA converted by Atkinson and Kaka (2007)</source>
<translation>Este de Norteamérica, PGA convertida según Atkinson y Kaka (2007)</translation>
</message>
<message>
<source>Eastern North America, PGA converted by Worden et al. (2012)</source>
<translation>Este de Norteamérica, PGA convertida según Worden et al. (2012)</translation>
</message>
<message>
<source>California, from the rupture</source>
<translation>California, desde la ruptura</translation>
</message>
<message>
<source>California</source>
<translation>California</translation>
</message>
<message>
<source>Central and eastern United States, from the rupture</source>
<translation>Centro y este de Estados Unidos, desde la ruptura</translation>
</message>
<message>
<source>the central and eastern United States</source>
<translation>el centro y este de Estados Unidos</translation>
</message>
<message>
<source>Southern California</source>
<translation>Sur de California</translation>
</message>
<message>
<source>southern California</source>
<translation>el sur de California</translation>
</message>
<message>
<source>France, branch a</source>
<translation>Francia, rama a</translation>
</message>
<message>
<source>France</source>
<translation>Francia</translation>
</message>
<message>
<source>France, branch b</source>
<translation>Francia, rama b</translation>
</message>
<message>
<source>France, one branch</source>
<translation>Francia, una rama</translation>
</message>
<message>
<source>Central Asia, depth 15 km</source>
<translation>Asia Central, profundidad de 15 km</translation>
</message>
<message>
<source>Central Asia</source>
<translation>Asia Central</translation>
</message>
<message>
<source>Italy</source>
<translation>Italia</translation>
</message>
<message>
<source>New Zealand, the subduction interface</source>
<translation>Nueva Zelanda, interfaz de subducción</translation>
</message>
<message>
<source>New Zealand</source>
<translation>Nueva Zelanda</translation>
</message>
<message>
<source>New Zealand, normal faults</source>
<translation>Nueva Zelanda, fallas normales</translation>
</message>
<message>
<source>New Zealand, reverse faults</source>
<translation>Nueva Zelanda, fallas inversas</translation>
</message>
<message>
<source>New Zealand, the slab</source>
<translation>Nueva Zelanda, placa subducida</translation>
</message>
<message>
<source>New Zealand, strike-slip faults</source>
<translation>Nueva Zelanda, fallas de desgarre</translation>
</message>
<message>
<source>New Zealand, normal faults of the volcanic zone</source>
<translation>Nueva Zelanda, fallas normales de la zona volcánica</translation>
</message>
<message>
<source>Switzerland, all degrees</source>
<translation>Suiza, todos los grados</translation>
</message>
<message>
<source>Switzerland</source>
<translation>Suiza</translation>
</message>
<message>
<source>Switzerland, variable depth</source>
<translation>Suiza, profundidad variable</translation>
</message>
<message>
<source>Switzerland, the three highest degrees</source>
<translation>Suiza, los tres grados mayores</translation>
</message>
<message>
<source>Mediterranean</source>
<translation>Mediterráneo</translation>
</message>
<message>
<source>the Mediterranean lands</source>
<translation>los países mediterráneos</translation>
</message>
<message>
<source>Iberian Peninsula, vertical PSA at 5 Hz</source>
<translation>Península ibérica, PSA vertical a 5 Hz</translation>
</message>
<message>
<source>Iberia and its seas</source>
<translation>Iberia y sus mares</translation>
</message>
<message>
<source>North-east Iberia, vertical PSA at 5 Hz</source>
<translation>Noreste de Iberia, PSA vertical a 5 Hz</translation>
</message>
<message>
<source>South-south-east Iberia, vertical PSA at 5 Hz</source>
<translation>Sursureste de Iberia, PSA vertical a 5 Hz</translation>
</message>
<message>
<source>Mainland Portugal</source>
<translation>Portugal continental</translation>
</message>
<message>
<source>mainland Portugal</source>
<translation>Portugal continental</translation>
</message>
<message>
<source>Australia, from the rupture</source>
<translation>Australia, desde la ruptura</translation>
</message>
<message>
<source>Australia</source>
<translation>Australia</translation>
</message>
<message>
<source>Italy, from I0</source>
<translation>Italia, a partir de I0</translation>
</message>
<message>
<source>Iberia, high attenuation</source>
<translation>Iberia, atenuación alta</translation>
</message>
<message>
<source>Iberia, low attenuation</source>
<translation>Iberia, atenuación baja</translation>
</message>
<message>
<source>Iberia, medium attenuation</source>
<translation>Iberia, atenuación media</translation>
</message>
<message>
<source>Iberia, very high attenuation</source>
<translation>Iberia, atenuación muy alta</translation>
</message>
<message>
<source>Iberia, very low attenuation</source>
<translation>Iberia, atenuación muy baja</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from the USGS's Did You Feel It?</source>
<translation>Ajustada por Macroseis a intensidades de Did You Feel It? del USGS</translation>
</message>
<message>
<source>Internet reports</source>
<translation>Cuestionarios de internet</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from the HIBI data set</source>
<translation>Ajustada por Macroseis a intensidades del conjunto de datos HIBI</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from EMSC's felt reports</source>
<translation>Ajustada por Macroseis a intensidades de los testimonios del EMSC</translation>
</message>
<message>
<source>Europe and the Mediterranean</source>
<translation>Europa y el Mediterráneo</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from SisFrance and others, compiled by L. Provost</source>
<translation>Ajustada por Macroseis a intensidades de SisFrance y otros, recopiladas por L. Provost</translation>
</message>
<message>
<source>France, moderate earthquakes</source>
<translation>Francia, terremotos moderados</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from AHEAD (Albini, Locati, Rovida and Stucchi 2013)</source>
<translation>Ajustada por Macroseis a intensidades de AHEAD (Albini, Locati, Rovida y Stucchi 2013)</translation>
</message>
<message>
<source>Iberia, large historical earthquakes</source>
<translation>Iberia, grandes terremotos históricos</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from CFTI5Med (Guidoboni et al. 2018) and the USGS, with Mw from HORUS and the USGS</source>
<translation>Ajustada por Macroseis a intensidades de CFTI5Med (Guidoboni et al. 2018) y del USGS, con Mw de HORUS y del USGS</translation>
</message>
<message>
<source>The Mediterranean</source>
<translation>El Mediterráneo</translation>
</message>
<message>
<source>the Mediterranean</source>
<translation>el Mediterráneo</translation>
</message>
<message>
<source>United Kingdom</source>
<translation>Reino Unido</translation>
</message>
<message>
<source>the United Kingdom</source>
<translation>el Reino Unido</translation>
</message>
<message>
<source>'{name}' is a raster.</source>
<translation>'{name}' es un ráster.</translation>
</message>
<message>
<source>Use raster().</source>
<translation>Use raster().</translation>
</message>
<message>
<source>'{name}' is a table.</source>
<translation>'{name}' es una tabla.</translation>
</message>
<message>
<source>Use table().</source>
<translation>Use table().</translation>
</message>
<message>
<source>There is no table '{name}'.</source>
<translation>No existe la tabla '{name}'.</translation>
</message>
<message>
<source>Choose from {options}.</source>
<translation>Elija entre {options}.</translation>
</message>
<message>
<source>These data give no '{name}'.</source>
<translation>Estos datos no dan '{name}'.</translation>
</message>
<message>
<source>near {town}</source>
<translation>cerca de {town}</translation>
</message>
<message>
<source>no '{name}'</source>
<translation>'{name}' ausente</translation>
</message>
<message>
<source>This takes one earthquake, and the reports are of {count:,}.</source>
<translation>Esto admite un solo terremoto, y las observaciones son de {count:,}.</translation>
</message>
<message>
<source>Choose one, or use analyse().</source>
<translation>Elija uno, o use analyse().</translation>
</message>
<message>
<source>a law or its id</source>
<translation>una ley o su id</translation>
</message>
<message>
<source>a number</source>
<translation>un número</translation>
</message>
<message>
<source>a list of numbers</source>
<translation>una lista de números</translation>
</message>
<message>
<source>Intensity falls by about {usual:.1f} degrees over the first 50 km (one earthquake's σ is {spread:.1f}), and is not shown to vary from place to place.</source>
<translation>La intensidad baja unos {usual:.1f} grados en los primeros 50 km (la σ de un terremoto es {spread:.1f}), y no se demuestra que varíe de un lugar a otro.</translation>
</message>
<message>
<source>Over the first 50 km, intensity falls by {least:.1f} to {most:.1f} degrees, depending on the place. The map explains {skill:.1%} of the scatter about one law in earthquakes left out (95 % interval {low:.1%} to {high:.1%}).</source>
<translation>En los primeros 50 km, la intensidad baja de {least:.1f} a {most:.1f} grados, según el lugar. El mapa explica el {skill:.1%} de la dispersión respecto a una sola ley en terremotos excluidos (intervalo del 95 %: {low:.1%} a {high:.1%}).</translation>
</message>
<message>
<source>A map of attenuation takes {needed} earthquakes with {each} reports or more, and there are {count}.</source>
<translation>Un mapa de atenuación requiere {needed} [needed|terremoto|terremotos] con {each} [each|observación|observaciones] o más, y hay {count}.</translation>
</message>
<message>
<source>For a few, use {tool[tendencyfrompoints]}.</source>
<translation>Para unos pocos, use {tool[tendencyfrompoints]}.</translation>
</message>
<message>
<source>The paths are too few to resolve attenuation anywhere, so the map is blank.</source>
<translation>Las trayectorias son muy pocas para resolver la atenuación en parte alguna, y el mapa queda en blanco.</translation>
</message>
<message>
<source>{layer} has no field 'intensity'.</source>
<translation>{layer} no tiene el campo 'intensity'.</translation>
</message>
<message>
<source>Give each isoseismal its degree there.</source>
<translation>Indique en él el grado de cada isosista.</translation>
</message>
<message>
<source>The isoseismal {degree} that was drawn by hand does not close, so it is not used.</source>
<translation>La isosista {degree} dibujada a mano no se cierra, así que no se usa.</translation>
</message>
<message>
<source>An isoseismal that was drawn by hand has no whole degree, so it is not used.</source>
<translation>Una isosista dibujada a mano no tiene un grado entero, así que no se usa.</translation>
</message>
<message>
<source>Drawn by hand, and measured as drawn: {degrees}.</source>
<translation>Dibujadas a mano, y medidas tal como están: {degrees}.</translation>
</message>
<message>
<source>{layer} gives no location. {error}</source>
<translation>{layer} no da localización. {error}</translation>
</message>
<message>
<source>Check its fields.</source>
<translation>Revise sus campos.</translation>
</message>
<message>
<source>Longitude {lon:.3f}, latitude {lat:.3f}, magnitude {mi:.2f}, from {count:,} points.</source>
<translation>Longitud {lon:.3f}, latitud {lat:.3f}, magnitud {mi:.2f}, a partir de {count:,} puntos.</translation>
</message>
<message>
<source>rms[MI] does not close around the epicentre.</source>
<translation>rms[MI] no se cierra en torno al epicentro.</translation>
</message>
<message>
<source>Contours and intervals from resampling are too small: the 95 % one holds the epicentre in under half of the earthquakes.</source>
<translation>Las curvas y los intervalos por remuestreo son demasiado pequeños: la del 95 % contiene el epicentro en menos de la mitad de los terremotos.</translation>
</message>
<message>
<source>Set {REGIONS} to calibrated.</source>
<translation>Ponga {REGIONS} en calibrated.</translation>
</message>
<message>
<source>{mi:.1f} (95 % interval {low:.1f} to {high:.1f})</source>
<translation>{mi:.1f} (intervalo del 95 %: {low:.1f} a {high:.1f})</translation>
</message>
<message>
<source>The intensity centre is at longitude {lon:.2f}, latitude {lat:.2f}, with MI {size}.</source>
<translation>El centro de intensidades está en longitud {lon:.2f}, latitud {lat:.2f}, con MI {size}.</translation>
</message>
<message>
<source>For each tenfold slope, intensity changes by {value:+.2f} degrees (95 % interval {low:+.2f} to {high:+.2f}).</source>
<translation>Por cada factor diez en la pendiente, la intensidad cambia {value:+.2f} grados (intervalo del 95 %: de {low:+.2f} a {high:+.2f}).</translation>
</message>
<message>
<source>unit</source>
<translation>unidad</translation>
</message>
<message>
<source>units</source>
<translation>unidades</translation>
</message>
<message>
<source>Intensity changes by {value:+.2f} degrees per {step:g} {unit} of {name} (95 % interval {low:+.2f} to {high:+.2f}).</source>
<translation>La intensidad cambia {value:+.2f} grados por cada {step:g} {unit} de {name} (intervalo del 95 %: {low:+.2f} a {high:+.2f}).</translation>
</message>
<message>
<source>Intensity is not shown to vary with {name}: {value:+.2f} degrees per {step:g} {unit} (95 % interval {low:+.2f} to {high:+.2f}).</source>
<translation>No se demuestra que la intensidad varíe con la variable «{name}»: {value:+.2f} grados por cada {step:g} {unit} (intervalo del 95 %: {low:+.2f} a {high:+.2f}).</translation>
</message>
<message>
<source>{COVARIATE} has a value at {count:,} of {total:,} points, and must vary among {fewest} or more.</source>
<translation>{COVARIATE} tiene valor en {count:,} de {total:,} puntos, y debe variar entre {fewest} o más.</translation>
</message>
<message>
<source>Check its extent and its CRS.</source>
<translation>Revise su extensión y su SRC.</translation>
</message>
<message>
<source>{COVARIATE} has no value at {count:,} of {total:,} points.</source>
<translation>{COVARIATE} no tiene valor en {count:,} de {total:,} puntos.</translation>
</message>
<message>
<source>{name} holds a ShakeMap's contours, which are a model's and no drawn isoseismals.</source>
<translation>{name} contiene los contornos de un ShakeMap, que son de un modelo y no isosistas trazadas.</translation>
</message>
<message>
<source>To use them all the same, set {INTENSITY_COLUMN} to value.</source>
<translation>Para usarlos de todos modos, ponga value en {INTENSITY_COLUMN}.</translation>
</message>
<message>
<source>{name}: feature {number} has no whole degree from II to XII, or no outline, and is left out.</source>
<translation>{name}: el objeto {number} no tiene un grado entero de II a XII, o no tiene contorno, y se excluye.</translation>
</message>
<message>
<source>{name}: isoseismal {degree} is an open line, so it has no radius.</source>
<translation>{name}: la isosista {degree} es una línea abierta, así que no tiene radio.</translation>
</message>
<message>
<source>Close it along its edge, or measure it with {tool[isoseismalradii]}.</source>
<translation>Ciérrela por su borde, o mídala con {tool[isoseismalradii]}.</translation>
</message>
<message>
<source>{name} repeats the isoseismals of another file, and is passed over.</source>
<translation>{name} repite las isosistas de otro archivo, y se omite.</translation>
</message>
<message>
<source>No isoseismal has a whole degree and closes.</source>
<translation>Ninguna isosista tiene grado entero y se cierra.</translation>
</message>
<message>
<source>Close each along its edge.</source>
<translation>Cierre cada una por su borde.</translation>
</message>
<message>
<source>There is no option '{name}'.</source>
<translation>No existe la opción '{name}'.</translation>
</message>
<message>
<source>a text</source>
<translation>un texto</translation>
</message>
<message>
<source>Reports, a path or a DataFrame</source>
<translation>Reports, una ruta o un DataFrame</translation>
</message>
<message>
<source>a law, its id, or 'auto'</source>
<translation>una ley, su id o 'auto'</translation>
</message>
<message>
<source>True or False</source>
<translation>True o False</translation>
</message>
<message>
<source>{name} is '{value}'.</source>
<translation>{name} es '{value}'.</translation>
</message>
<message>
<source>{count} numbers</source>
<translation>{count} números</translation>
</message>
<message>
<source>a function of longitudes and latitudes</source>
<translation>una función de longitudes y latitudes</translation>
</message>
<message>
<source>a list</source>
<translation>una lista</translation>
</message>
<message>
<source>it has no trace or outline</source>
<translation>no tiene traza ni contorno</translation>
</message>
<message>
<source>No fault of {layer} can be read: {faults}.</source>
<translation>No se puede leer ninguna falla de {layer}: {faults}.</translation>
</message>
<message>
<source>Give lines or polygons, and check their fields.</source>
<translation>Indique líneas o polígonos, y compruebe sus campos.</translation>
</message>
<message>
<source>These faults cannot be read: {faults}.</source>
<translation>Estas fallas no se pueden leer: {faults}.</translation>
</message>
<message>
<source>The faults' fields: {pairs}.</source>
<translation>Campos de las fallas: {pairs}.</translation>
</message>
<message>
<source>Of {total:,} faults, {dip:,} state no dip and {side:,} no side, so the likely ones are summed over; {depth:,} state no bottom, and reach 15 km.</source>
<translation>De {total:,} fallas, {dip:,} no dan el buzamiento y {side:,} no dan su sentido, así que se integran los probables; {depth:,} no dan la base, y llegan a 15 km.</translation>
</message>
<message>
<source>none of these</source>
<translation>ninguna de estas</translation>
</message>
<message>
<source>The source is probably none of these faults ({prob:.0%}).</source>
<translation>Probablemente la fuente no es ninguna de estas fallas ({prob:.0%}).</translation>
</message>
<message>
<source>The likeliest fault is {name} ({prob:.0%}, against {none:.0%} for none of those given), with Mw {mw:.1f} (95 % interval {low:.1f} to {high:.1f}).</source>
<translation>La falla más probable es {name} ({prob:.0%}, frente a {none:.0%} de que no sea ninguna de las dadas), con Mw {mw:.1f} (intervalo del 95 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>The intensities cannot tell which fault it was: {rivals}.</source>
<translation>Las intensidades no permiten decir qué falla fue: {rivals}.</translation>
</message>
<message>
<source>The intensities cannot tell which fault it was: {rivals}; they rule out {out}.</source>
<translation>Las intensidades no permiten decir qué falla fue: {rivals}; descartan {out}.</translation>
</message>
<message>
<source>With only {count:,} reports, the odds of the faults are too sure.</source>
<translation>Con solo {count:,} observaciones, las probabilidades de las fallas son demasiado seguras.</translation>
</message>
<message>
<source>For {count:,} earthquakes, the reports are too few for sure odds.</source>
<translation>En {count:,} terremotos, las observaciones son demasiado pocas para dar probabilidades seguras.</translation>
</message>
<message>
<source>Questionnaires come from towns, so they tell faults apart poorly.</source>
<translation>Los cuestionarios vienen de las poblaciones, así que distinguen mal las fallas.</translation>
</message>
<message>
<source>For {count:,} earthquakes, the reports are questionnaires, which tell faults apart poorly.</source>
<translation>En {count:,} terremotos, las observaciones son cuestionarios, que distinguen mal las fallas.</translation>
</message>
<message>
<source>{label} has no features.</source>
<translation>{label} no tiene objetos.</translation>
</message>
<message>
<source>Check its filter, and the selection.</source>
<translation>Revise su filtro y la selección.</translation>
</message>
<message>
<source>Intensities tell faults apart only if they are about 20 km apart or more.</source>
<translation>Las intensidades solo distinguen fallas separadas unos 20 km o más.</translation>
</message>
<message>
<source>no degree</source>
<translation>sin grado</translation>
</message>
<message>
<source>an intensity that cannot be read</source>
<translation>una intensidad ilegible</translation>
</message>
<message>
<source>no event id</source>
<translation>id de evento ausente</translation>
</message>
<message>
<source>Only intensity points could tell.</source>
<translation>Solo podrían decirlo puntos de intensidad.</translation>
</message>
<message>
<source>There is nothing to map.</source>
<translation>No hay nada que cartografiar.</translation>
</message>
<message>
<source>Give reports in {POINTS}, or an origin in {EVENTS} or {EPICENTRE}.</source>
<translation>Dé observaciones en {POINTS}, o un origen en {EVENTS} o {EPICENTRE}.</translation>
</message>
<message>
<source>an intensity below {MIN_INTENSITY} {least:g}</source>
<translation>una intensidad menor que {MIN_INTENSITY} {least:g}</translation>
</message>
<message>
<source>a scale that is not of twelve degrees</source>
<translation>una escala que no es de doce grados</translation>
</message>
<message>
<source>a mark in 'set_aside'</source>
<translation>una marca en 'set_aside'</translation>
</message>
<message>
<source>the same values as an earlier row</source>
<translation>los mismos valores que una fila anterior</translation>
</message>
<message>
<source>No point lies at a site or in a basin of {CORRECTIONS}.</source>
<translation>Ningún punto cae en un sitio o una cuenca de {CORRECTIONS}.</translation>
</message>
<message>
<source>Check it, and {SITE_KM}.</source>
<translation>Revíselo, y también {SITE_KM}.</translation>
</message>
<message>
<source>Site corrections apply to {count:,} of {total:,} points.</source>
<translation>Las correcciones de sitio se aplican a {count:,} de {total:,} puntos.</translation>
</message>
<message>
<source>the code {value}</source>
<translation>el código {value}</translation>
</message>
<message>
<source>{count:,} [count|report|reports] such as "felt" and "not felt" [count|counts as an inequality|count as inequalities].</source>
<translation>{count:,} [count|observación|observaciones] como «sentido» y «no sentido» cuentan como desigualdades.</translation>
</message>
<message>
<source>{layer} has no earthquake '{key}'.</source>
<translation>{layer} no tiene el terremoto '{key}'.</translation>
</message>
<message>
<source>Set {name} to one of {keys}.</source>
<translation>Ponga en {name} uno de {keys}.</translation>
</message>
<message>
<source>Only {count:,} [count|place has|places have] a degree, so the map is mostly inferred from the law and the earthquake's size.</source>
<translation>Solo {count:,} [count|localidad tiene|localidades tienen] grado, así que el mapa se infiere sobre todo de la ley y de la magnitud del terremoto.</translation>
</message>
<message>
<source>{count:,} earthquakes have under ten reports, so their shaking is mostly inferred from the law and their size.</source>
<translation>{count:,} [count|terremoto|terremotos] [count|tiene|tienen] menos de diez observaciones, así que su sacudida se infiere sobre todo de la ley y de su magnitud.</translation>
</message>
<message>
<source>Outliers, which count for less: {where}.</source>
<translation>Valores atípicos, que cuentan menos: {where}.</translation>
</message>
<message>
<source>Nothing can be mapped. {warning}</source>
<translation>No se puede cartografiar nada. {warning}</translation>
</message>
<message>
<source>Check the fields of {POINTS}.</source>
<translation>Revise los campos de {POINTS}.</translation>
</message>
<message>
<source>No isoseismal closes within reach of the reports.</source>
<translation>Ninguna isosista se cierra al alcance de las observaciones.</translation>
</message>
<message>
<source>For {count:,} earthquakes, no isoseismal closes within reach of the reports.</source>
<translation>En {count:,} [count|terremoto|terremotos], ninguna isosista se cierra al alcance de las observaciones.</translation>
</message>
<message>
<source>No report is within {nearest:.0f} km of the source, so I0 is an extrapolation.</source>
<translation>No hay observaciones a menos de {nearest:.0f} km de la fuente, así que I0 es una extrapolación.</translation>
</message>
<message>
<source>{count:,} earthquakes have no report near their source, so their I0 is an extrapolation.</source>
<translation>{count:,} [count|terremoto|terremotos] no [count|tiene|tienen] observaciones cerca de su fuente, así que su I0 es una extrapolación.</translation>
</message>
<message>
<source>Most reports are of the weakest degree, {degree}.</source>
<translation>La mayoría de las observaciones son del grado más débil, {degree}.</translation>
</message>
<message>
<source>If it stands for all weaker shaking too, the map is too strong far from the source.</source>
<translation>Si representa también toda sacudida menor, el mapa es demasiado fuerte lejos de la fuente.</translation>
</message>
<message>
<source>For {count:,} earthquakes most reports are of the weakest degree, so their maps may be too strong far from the source.</source>
<translation>En {count:,} [count|terremoto|terremotos] la mayoría de las observaciones son del grado más débil, así que sus mapas pueden ser demasiado fuertes lejos de la fuente.</translation>
</message>
<message>
<source>{layer} has no distances, so a law's misfit with distance may pass for ground.</source>
<translation>{layer} no tiene distancias, así que el desajuste de una ley con la distancia puede pasar por terreno.</translation>
</message>
<message>
<source>Set {DISTANCE_FIELD}, or use the output of {tool[residuals]}.</source>
<translation>Ajuste {DISTANCE_FIELD}, o use la salida de {tool[residuals]}.</translation>
</message>
<message>
<source>A law's misfit with distance may pass for ground here.</source>
<translation>El desajuste de una ley con la distancia puede pasar aquí por terreno.</translation>
</message>
<message>
<source>{STACK} leaves out the {count:,} reports of earthquakes that have under {fewest}.</source>
<translation>{STACK} excluye las {count:,} observaciones de los terremotos que tienen menos de {fewest}.</translation>
</message>
<message>
<source>{layer} has its residuals already, so {name} is not used.</source>
<translation>{layer} ya tiene sus residuos, así que no se usa {name}.</translation>
</message>
<message>
<source>To compute them again, set {VALUE_FIELD} to the intensities.</source>
<translation>Para calcularlos de nuevo, indique las intensidades en {VALUE_FIELD}.</translation>
</message>
<message>
<source>The residuals are computed from the intensities in '{name}'.</source>
<translation>Los residuos se calculan a partir de las intensidades de '{name}'.</translation>
</message>
<message>
<source>None of the {total:,} units with reports is shown to differ from '{reference}'; for {unknown:,} the data cannot tell.</source>
<translation>No se demuestra que ninguna de las {total:,} unidades con observaciones difiera de '{reference}'; de {unknown:,} los datos no permiten saberlo.</translation>
</message>
<message>
<source>'{name}' by {value:+.2f} degrees (95 % interval {low:+.2f} to {high:+.2f})</source>
<translation>'{name}' en {value:+.2f} grados (intervalo del 95 %: {low:+.2f} a {high:+.2f})</translation>
</message>
<message>
<source>Of the {total:,} units with reports, these differ from '{reference}': {units}.</source>
<translation>De las {total:,} unidades con observaciones, difieren de '{reference}' estas: {units}.</translation>
</message>
<message>
<source>The map stacks several earthquakes' own patches with the ground.</source>
<translation>El mapa superpone al terreno las manchas propias de varios terremotos.</translation>
</message>
<message>
<source>For the ground that repeats, tick {REMOVE_TREND}, and leave the method and the variogram as they are.</source>
<translation>Para el terreno que se repite, marque {REMOVE_TREND}, y deje el método y el variograma como están.</translation>
</message>
<message>
<source>One earthquake's map shows ground, source and path together; usually the lesser part would repeat in another earthquake.</source>
<translation>El mapa de un terremoto muestra juntos terreno, fuente y trayectoria; lo habitual es que solo la menor parte se repita en otro.</translation>
</message>
<message>
<source>The map shows what each earthquake's own level and decay leave.</source>
<translation>El mapa muestra lo que dejan el nivel y el decaimiento propios de cada terremoto.</translation>
</message>
<message>
<source>The variogram is {variogram}.</source>
<translation>El variograma es {variogram}.</translation>
</message>
<message>
<source>Leave-one-out rms: {rms:.3f}.</source>
<translation>rms en validación cruzada: {rms:.3f}.</translation>
</message>
<message>
<source>Near the source, zero rests on {count:,} [count|report|reports] outside the basins, against {inside:,} inside.</source>
<translation>Cerca de la fuente, el cero se apoya en {count:,} [count|observación|observaciones] fuera de las cuencas, frente a {inside:,} dentro.</translation>
</message>
<message>
<source>each earthquake's mean residual</source>
<translation>el residuo medio de cada terremoto</translation>
</message>
<message>
<source>the law's prediction</source>
<translation>la predicción de la ley</translation>
</message>
<message>
<source>'{name}' at the same distance</source>
<translation>'{name}' a la misma distancia</translation>
</message>
<message>
<source>the ground outside the basins, at the same distance</source>
<translation>el terreno fuera de las cuencas, a la misma distancia</translation>
</message>
<message>
<source>the usual report at the same distance</source>
<translation>la observación habitual a la misma distancia</translation>
</message>
<message>
<source>Zero is {zero}.</source>
<translation>El cero es {zero}.</translation>
</message>
<message>
<source>Reports within {km:g} km count as one place. Places that stand out: {count:,} of the {judged:,} with three sequences or more; chance would give up to {chance:,}.</source>
<translation>Las observaciones a menos de {km:g} km cuentan como un lugar. Lugares que destacan: {count:,} de los {judged:,} con tres series o más; el azar daría hasta {chance:,}.</translation>
</message>
<message>
<source>The regions of tendency only group each earthquake's own decay, which its depth or its record may explain as well as the crust.</source>
<translation>Las regiones de tendencia solo agrupan el decaimiento propio de cada terremoto, que su profundidad o su registro pueden explicar tan bien como la corteza.</translation>
</message>
<message>
<source>These data cannot tell.</source>
<translation>Estos datos no permiten saberlo.</translation>
</message>
<message>
<source>No earthquake is known or estimated to have been felt at these places.</source>
<translation>No consta ni se estima que se sintiera ningún terremoto en estas localidades.</translation>
</message>
<message>
<source>There are no reports to choose places from.</source>
<translation>No hay observaciones de las que elegir localidades.</translation>
</message>
<message>
<source>Give {PLACES}.</source>
<translation>Dé {PLACES}.</translation>
</message>
<message>
<source>The histories of {places} have {documented:,} documented degrees and {estimated:,} estimated ones. They are a record, and no statement of hazard.</source>
<translation>Las historias de {places} tienen {documented:,} grados documentados y {estimated:,} estimados. Son un registro, y nada afirman de la peligrosidad.</translation>
</message>
<message>
<source>a place that is in doubt</source>
<translation>un lugar dudoso</translation>
</message>
<message>
<source>points</source>
<translation>puntos</translation>
</message>
<message>
<source>Earthquakes with an origin given: {count:,}.</source>
<translation>Terremotos con origen dado: {count:,}.</translation>
</message>
<message>
<source>Places: {source}.</source>
<translation>Lugares: {source}.</translation>
</message>
<message>
<source>Not imported. {reason}</source>
<translation>No importado. {reason}</translation>
</message>
<message>
<source>{line} of {file}</source>
<translation>{line} de {file}</translation>
</message>
<message>
<source>1 row rejected ({reason}): line {lines}.</source>
<translation>1 fila rechazada ({reason}): línea {lines}.</translation>
</message>
<message>
<source>{count:,} rows rejected ({reason}): lines {lines}.</source>
<translation>{count:,} filas rechazadas ({reason}): líneas {lines}.</translation>
</message>
<message>
<source>{count:,} {what} imported; {rejected:,} rows rejected.</source>
<translation>{count:,} {what} importados; {rejected:,} filas rechazadas.</translation>
</message>
<message>
<source>files</source>
<translation>archivos</translation>
</message>
<message>
<source>Law: {law} ({name}), since {reason}.</source>
<translation>Ley: {law} ({name}), pues {reason}.</translation>
</message>
<message>
<source>Law for {names}: {law} ({name}), since {reason}.</source>
<translation>Ley para {names}: {law} ({name}), pues {reason}.</translation>
</message>
<message>
<source>The reports cannot place the epicentre.</source>
<translation>Las observaciones no permiten situar el epicentro.</translation>
</message>
<message>
<source>longitude {lon:.2f}, latitude {lat:.2f}</source>
<translation>longitud {lon:.2f}, latitud {lat:.2f}</translation>
</message>
<message>
<source>{where}, near {town}</source>
<translation>{where}, cerca de {town}</translation>
</message>
<message>
<source>The intensities put the epicentre at {where} (the 95 % region has a radius of {km:.0f} km).</source>
<translation>Las intensidades sitúan el epicentro en {where} (la región del 95 % tiene un radio de {km:.0f} km).</translation>
</message>
<message>
<source>{size} is {mi:.1f} (95 % interval {low:.1f} to {high:.1f}).</source>
<translation>{size} es {mi:.1f} (intervalo del 95 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>The given epicentre is {km:.0f} km away.</source>
<translation>El epicentro dado está a {km:.0f} km.</translation>
</message>
<message>
<source>{count:,} of {total:,} earthquakes have enough reports to be located.</source>
<translation>{count:,} de {total:,} terremotos tienen observaciones suficientes para localizarlos.</translation>
</message>
<message>
<source>{km:.0f} km ({name})</source>
<translation>{km:.0f} km ({name})</translation>
</message>
<message>
<source>The {count:,} with a given epicentre [count|lies|lie] a median of {km:.0f} km from it; the largest misses are {misses}.</source>
<translation>Los que tienen epicentro dado ({count:,}) distan de él una mediana de {km:.0f} km; las mayores diferencias son {misses}.</translation>
</message>
<message>
<source>Their sizes differ from the given ones by {bias:+.2f} on average (rms {rms:.2f}).</source>
<translation>Sus magnitudes difieren de las dadas en {bias:+.2f} de media (rms {rms:.2f}).</translation>
</message>
<message>
<source>earthquakes</source>
<translation>terremotos</translation>
</message>
<message>
<source>{name} does nothing without {needed}.</source>
<translation>{name} no hace nada sin {needed}.</translation>
</message>
<message>
<source>Give that too, or leave this one as it was.</source>
<translation>Dé también eso, o deje esto como estaba.</translation>
</message>
<message>
<source>{layer} has no field '{wanted}', so {name} is taken as empty.</source>
<translation>{layer} no tiene el campo '{wanted}', así que {name} se toma como vacío.</translation>
</message>
<message>
<source>its fields (it has none)</source>
<translation>sus campos (no tiene ninguno)</translation>
</message>
<message>
<source>{layer} has no field '{name}'.</source>
<translation>{layer} no tiene el campo '{name}'.</translation>
</message>
<message>
<source>Set {option} to one of {choices}.</source>
<translation>Ponga en {option} uno de {choices}.</translation>
</message>
<message>
<source>{layer} needs a field to be chosen.</source>
<translation>{layer} requiere que se elija un campo.</translation>
</message>
<message>
<source>{MASK} does not meet the map.</source>
<translation>{MASK} no toca el mapa.</translation>
</message>
<message>
<source>Check its CRS.</source>
<translation>Revise su SRC.</translation>
</message>
<message>
<source>The coastline has no land here, so nothing is blanked.</source>
<translation>La línea de costa no tiene tierra aquí, así que nada queda en blanco.</translation>
</message>
<message>
<source>Give a {MASK}.</source>
<translation>Dé una {MASK}.</translation>
</message>
<message>
<source>{count:,} of {total:,} earthquakes are mapped, and {share:.0%} of the map is inferred, with no report near.</source>
<translation>Se cartografían {count:,} de {total:,} terremotos, y el {share:.0%} del mapa es inferido, sin observaciones cerca.</translation>
</message>
<message>
<source>A rupture needs its earthquake.</source>
<translation>Una ruptura necesita su terremoto.</translation>
</message>
<message>
<source>Give {EVENTS} or {EPICENTRE} with {RUPTURES}.</source>
<translation>Dé {EVENTS} o {EPICENTRE} junto con {RUPTURES}.</translation>
</message>
<message>
<source>Give the earthquakes in {EVENTS}, or one in {EPICENTRE} and {SIZE}; not both.</source>
<translation>Dé los terremotos en {EVENTS}, o uno en {EPICENTRE} y {SIZE}; no ambas cosas.</translation>
</message>
<message>
<source>{layer} holds no earthquake.</source>
<translation>{layer} no contiene ningún terremoto.</translation>
</message>
<message>
<source>Choose another layer in {EVENTS}, or type {EPICENTRE} and {SIZE}.</source>
<translation>Elija otra capa en {EVENTS}, o escriba {EPICENTRE} y {SIZE}.</translation>
</message>
<message>
<source>The earthquake's origin is needed.</source>
<translation>Hace falta el origen del terremoto.</translation>
</message>
<message>
<source>Choose a layer in {EVENTS}, or type {EPICENTRE} and {SIZE}. If it is unknown, run {tool[locate]} and give its centre.</source>
<translation>Elija una capa en {EVENTS}, o escriba {EPICENTRE} y {SIZE}. Si se desconoce, ejecute {tool[locate]} y dé su centro.</translation>
</message>
<message>
<source>no possible size</source>
<translation>magnitud ausente o imposible</translation>
</message>
<message>
<source>Give the earthquake's I0 in {SIZE}.</source>
<translation>Dé la I0 del terremoto en {SIZE}.</translation>
</message>
<message>
<source>Give the earthquake's magnitude in {SIZE}.</source>
<translation>Dé la magnitud del terremoto en {SIZE}.</translation>
</message>
<message>
<source>The law takes I0, and {SIZE} {size:g} looks like a magnitude.</source>
<translation>La ley toma I0, y {SIZE} {size:g} parece una magnitud.</translation>
</message>
<message>
<source>If it is one, choose a law of magnitude, or {LAW}=auto.</source>
<translation>Si lo es, elija una ley de magnitud, o {LAW}=auto.</translation>
</message>
<message>
<source>a magnitude</source>
<translation>una magnitud</translation>
</message>
<message>
<source>The law takes {wanted}, and '{name}' of {layer} is {found}.</source>
<translation>La ley toma {wanted}, y '{name}' de {layer} es {found}.</translation>
</message>
<message>
<source>Set {option} to the right field, or choose another law.</source>
<translation>Ponga en {option} el campo correcto, o elija otra ley.</translation>
</message>
<message>
<source>{SIZE} is not used, since {option} is given.</source>
<translation>No se usa {SIZE}, pues se da {option}.</translation>
</message>
<message>
<source>The size of each earthquake is its '{name}'.</source>
<translation>La magnitud de cada terremoto es su '{name}'.</translation>
</message>
<message>
<source>{layer} has no possible '{name}' in {where}: {usual:g} km is used.</source>
<translation>{layer} no tiene un '{name}' posible en {where}: se usan {usual:g} km.</translation>
</message>
<message>
<source>no matching earthquake</source>
<translation>terremoto sin correspondencia</translation>
</message>
<message>
<source>The points lie about {typical:,.0f} km from their epicentre.</source>
<translation>Los puntos están a unos {typical:,.0f} km de su epicentro.</translation>
</message>
<message>
<source>Check its CRS, and that longitude comes before latitude.</source>
<translation>Revise su SRC, y que la longitud vaya antes que la latitud.</translation>
</message>
<message>
<source>The points name {count:,} events, and all are given the one epicentre.</source>
<translation>Los puntos nombran {count:,} [count|evento|eventos], y a todos se les da el mismo epicentro.</translation>
</message>
<message>
<source>{EVENTS} has {count:,} earthquakes.</source>
<translation>{EVENTS} tiene {count:,} [count|terremoto|terremotos].</translation>
</message>
<message>
<source>Set {EVENT_FIELD} and {EVENTS_ID_FIELD} to say which one each point belongs to, or select one.</source>
<translation>Ajuste {EVENT_FIELD} y {EVENTS_ID_FIELD} para decir a cuál pertenece cada punto, o seleccione uno.</translation>
</message>
<message>
<source>In {EVENTS}, the ids {twice} repeat.</source>
<translation>En {EVENTS}, los id {twice} se repiten.</translation>
</message>
<message>
<source>Keep one row of each.</source>
<translation>Deje una fila de cada uno.</translation>
</message>
<message>
<source>No event id matches: {POINTS} has {named} and {EVENTS} has {position}.</source>
<translation>Ningún id de evento coincide: {POINTS} tiene {named} y {EVENTS} tiene {position}.</translation>
</message>
<message>
<source>Check {EVENT_FIELD} and {EVENTS_ID_FIELD}; for a single earthquake, leave {EVENT_FIELD} empty.</source>
<translation>Revise {EVENT_FIELD} y {EVENTS_ID_FIELD}; para un solo terremoto, deje {EVENT_FIELD} en blanco.</translation>
</message>
<message>
<source>Event ids in {POINTS} with no usable earthquake in {EVENTS}: {orphans}.</source>
<translation>Id de evento de {POINTS} sin terremoto utilizable en {EVENTS}: {orphans}.</translation>
</message>
<message>
<source>Event ids in {EVENTS} with no point in {POINTS}: {idle}.</source>
<translation>Id de evento de {EVENTS} sin ningún punto en {POINTS}: {idle}.</translation>
</message>
<message>
<source>Simulated data: these are not observations.</source>
<translation>Datos simulados: no son observaciones.</translation>
</message>
<message>
<source>{layer} has none of the fields r_2 to r_12.</source>
<translation>{layer} no tiene ninguno de los campos r_2 a r_12.</translation>
</message>
<message>
<source>Make them with {tool[importevents]} or {tool[isoseismalradii]}.</source>
<translation>Créelos con {tool[importevents]} o {tool[isoseismalradii]}.</translation>
</message>
<message>
<source>{layer} holds points, not isoseismals.</source>
<translation>{layer} contiene puntos, no isosistas.</translation>
</message>
<message>
<source>For radii from points, use {tool[intensitymap]}; for their tendency, {tool[tendencyfrompoints]}.</source>
<translation>Para radios a partir de puntos, use {tool[intensitymap]}; para su tendencia, {tool[tendencyfrompoints]}.</translation>
</message>
<message>
<source>no geometry</source>
<translation>geometría ausente</translation>
</message>
<message>
<source>no whole degree from II to XII</source>
<translation>grado que no es entero de II a XII</translation>
</message>
<message>
<source>{EPICENTRE} is of one earthquake, and {layer} has {count:,}.</source>
<translation>{EPICENTRE} es de un solo terremoto, y {layer} tiene {count:,}.</translation>
</message>
<message>
<source>Select one.</source>
<translation>Seleccione una.</translation>
</message>
<message>
<source>Every line of {layer} is open.</source>
<translation>Todas las líneas de {layer} están abiertas.</translation>
</message>
<message>
<source>Close each along its edge; or set {OPEN_LINES} to measure, which needs a quarter of the circle.</source>
<translation>Cierre cada una por su borde; o ponga {OPEN_LINES} en measure, que necesita un cuarto del círculo.</translation>
</message>
<message>
<source>The isoseismals of {count:,} earthquakes are measured. The highest is {degree}.</source>
<translation>Se miden las isosistas de {count:,} terremotos. La mayor es {degree}.</translation>
</message>
<message>
<source>{degree} {km:.0f} km</source>
<translation>{degree} {km:.0f} km</translation>
</message>
<message>
<source>The highest drawn isoseismal is {degree}. Their equal-area radii are: {radii}.</source>
<translation>La mayor isosista trazada es {degree}. Sus radios equivalentes son: {radii}.</translation>
</message>
<message>
<source>By its isoseismal radii, the attenuation tendency is {name}.</source>
<translation>Por los radios de sus isosistas, la tendencia de atenuación es {name}.</translation>
</message>
<message>
<source>By their isoseismal radii, the tendencies are: {shares}.</source>
<translation>Por los radios de sus isosistas, las tendencias son: {shares}.</translation>
</message>
<message>
<source>Doubtful radii in {rows}: see the field 'warning'.</source>
<translation>Radios dudosos en {rows}: vea el campo 'warning'.</translation>
</message>
<message>
<source>no tendency</source>
<translation>tendencia ausente</translation>
</message>
<message>
<source>{name} is for regions that are drawn, and does nothing with {ZONES}.</source>
<translation>{name} es para regiones que se trazan, y no hace nada con {ZONES}.</translation>
</message>
<message>
<source>Leave one of them empty.</source>
<translation>Deje uno de ellos en blanco.</translation>
</message>
<message>
<source>{homeless:,} of {count:,} classified epicentres lie in no zone.</source>
<translation>{homeless:,} de {count:,} epicentros clasificados no caen en ninguna zona.</translation>
</message>
<message>
<source>No region is drawn, since no epicentre is near {EXTENT}.</source>
<translation>No se traza ninguna región, pues no hay epicentros cerca de {EXTENT}.</translation>
</message>
<message>
<source>Bandwidth: {bandwidth_km:.3g} km at a usual epicentre.</source>
<translation>Ancho de banda: {bandwidth_km:.3g} km en un epicentro típico.</translation>
</message>
<message>
<source>These regions predict a left-out earthquake no better than having none.</source>
<translation>Estas regiones no predicen un terremoto excluido mejor que no tenerlas.</translation>
</message>
<message>
<source>The commonest attenuation tendency is {name}, with {share:.0%} of {count:,} earthquakes. The regions' skill on an earthquake left out is {skill:.2f}, where 0 is none and 1 is perfect.</source>
<translation>La tendencia de atenuación más común es {name}, con el {share:.0%} de {count:,} terremotos. La capacidad predictiva de las regiones con un terremoto excluido es {skill:.2f}, siendo 0 nula y 1 perfecta.</translation>
</message>
<message>
<source>a path; for a table, use Reports.from_table</source>
<translation>una ruta; para una tabla, use Reports.from_table</translation>
</message>
<message>
<source>a DataFrame, or a mapping of columns</source>
<translation>un DataFrame o un diccionario de columnas</translation>
</message>
<message>
<source>a column of values</source>
<translation>una columna de valores</translation>
</message>
<message>
<source>The columns of '{name}' differ in length.</source>
<translation>Las columnas de '{name}' tienen distinta longitud.</translation>
</message>
<message>
<source>Cannot import {path}. {error}</source>
<translation>No se puede importar {path}. {error}</translation>
</message>
<message>
<source>{names} holds epicentres, and no intensities or isoseismals.</source>
<translation>{names} contiene epicentros, y ninguna intensidad ni isosista.</translation>
</message>
<message>
<source>Give it in {EVENTS} beside your reports; or import it with {tool[importevents]}, and use {tool[scenario]}, {tool[maximumintensity]} or {tool[placehistory]}, which need only origins.</source>
<translation>Délo en {EVENTS} junto a sus observaciones; o impórtelo con {tool[importevents]}, y use {tool[scenario]}, {tool[maximumintensity]} o {tool[placehistory]}, que solo necesitan orígenes.</translation>
</message>
<message>
<source>{names}: several ruptures, so none is used.</source>
<translation>{names}: varias rupturas, así que no se usa ninguna.</translation>
</message>
<message>
<source>Give {RUPTURES}.</source>
<translation>Dé {RUPTURES}.</translation>
</message>
<message>
<source>{count:,} residuals: mean {mean:+.3f}, standard deviation {sd:.3f}.</source>
<translation>{count:,} [count|residuo|residuos]: media {mean:+.3f}, desviación típica {sd:.3f}.</translation>
</message>
<message>
<source>A catalogue has magnitudes, and '{id}' takes I0.</source>
<translation>Un catálogo tiene magnitudes, y '{id}' usa I0.</translation>
</message>
<message>
<source>Use {LAW}=auto.</source>
<translation>Use {LAW}=auto.</translation>
</message>
<message>
<source>{count:,} of {total:,} earthquakes have a magnitude.</source>
<translation>{count:,} de {total:,} terremotos tienen magnitud.</translation>
</message>
<message>
<source>None is instrumental, so the sizes are not calibrated.</source>
<translation>Ninguno es instrumental, así que los tamaños no se calibran.</translation>
</message>
<message>
<source>The {count:,} instrumental ones take {level:+.2f} (standard error {se:.2f}) off the others' sizes; each left out in turn, they are then missed by an rms of {rms:.2f}.</source>
<translation>Los {count:,} instrumentales restan {level:+.2f} (error estándar {se:.2f}) a los tamaños de los demás; omitidos uno a uno, se yerran con un rms de {rms:.2f}.</translation>
</message>
<message>
<source>{layer} has {count:,} separate faults, which are not one rupture.</source>
<translation>{layer} tiene {count:,} fallas separadas, que no son una sola ruptura.</translation>
</message>
<message>
<source>Select the one that broke; or, if all did, give them its event_id. To ask which did, use {tool[rankfaults]}.</source>
<translation>Seleccione la que rompió; o, si rompieron todas, deles su event_id. Para saber cuál fue, use {tool[rankfaults]}.</translation>
</message>
<message>
<source>No event_id of {layer} ({names}) is that of an earthquake ({known}).</source>
<translation>Ningún event_id de {layer} ({names}) es el de un terremoto ({known}).</translation>
</message>
<message>
<source>Fill it in, or select one earthquake's rupture.</source>
<translation>Complételo, o seleccione la ruptura de un terremoto.</translation>
</message>
<message>
<source>no outline</source>
<translation>contorno ausente</translation>
</message>
<message>
<source>The rupture of {name} lies {km:,.0f} km from its epicentre.</source>
<translation>La ruptura de {name} está a {km:,.0f} km de su epicentro.</translation>
</message>
<message>
<source>Check that it is this earthquake's, and that longitude comes first.</source>
<translation>Compruebe que es de este terremoto, y que la longitud va primero.</translation>
</message>
<message>
<source>the earthquake</source>
<translation>este terremoto</translation>
</message>
<message>
<source>{points}: only a point is given, so there is no rupture to import.</source>
<translation>{points}: solo se da un punto, así que no hay ruptura que importar.</translation>
</message>
<message>
<source>no position</source>
<translation>posición ausente</translation>
</message>
<message>
<source>{count:,} with {reason} ({rows})</source>
<translation>{count:,}: {reason} ({rows})</translation>
</message>
<message>
<source>No row of {layer} can be used: {detail}.</source>
<translation>No se puede usar ninguna fila de {layer}: {detail}.</translation>
</message>
<message>
<source>Check the fields chosen.</source>
<translation>Revise los campos elegidos.</translation>
</message>
<message>
<source>{layer}: {count:,} of {total:,} rows are left out: {detail}.</source>
<translation>{layer}: se excluyen {count:,} de {total:,} filas; {detail}.</translation>
</message>
<message>
<source>{layer}: '{name}' cannot be read, and is left out, in {rows}.</source>
<translation>{layer}: '{name}' no se puede leer, y se omite, en {rows}.</translation>
</message>
<message>
<source>The epicentre and the size stand</source>
<translation>El epicentro y el tamaño se mantienen</translation>
</message>
<message>
<source>The epicentre stands, but not the size</source>
<translation>El epicentro se mantiene, pero no el tamaño</translation>
</message>
<message>
<source>The epicentre does not stand, but the size does</source>
<translation>El epicentro no se mantiene, pero sí el tamaño</translation>
</message>
<message>
<source>Neither the epicentre nor the size stands</source>
<translation>Ni el epicentro ni el tamaño se mantienen</translation>
</message>
<message>
<source>{verdict}: other laws and choices of reports move the one by up to {km:.0f} km, and put the other at {low:.1f} to {high:.1f}.</source>
<translation>{verdict}: otras leyes y otras selecciones de observaciones mueven el primero hasta {km:.0f} km, y dejan el segundo entre {low:.1f} y {high:.1f}.</translation>
</message>
<message>
<source>The basins' verdict changes in {count} of the {total}.</source>
<translation>El veredicto sobre las cuencas cambia en {count} de las {total}.</translation>
</message>
<message>
<source>The likeliest fault changes in {count} of the {total}.</source>
<translation>La falla más probable cambia en {count} de las {total}.</translation>
</message>
<message>
<source>Our size is on {scale}'s scale, which itself comes from intensities.</source>
<translation>Nuestro tamaño está en la escala de {scale}, que a su vez procede de intensidades.</translation>
</message>
<message>
<source>The reports cannot tell I0.</source>
<translation>Las observaciones no determinan I0.</translation>
</message>
<message>
<source>The reports cannot tell I0 (90 % interval {low:.1f} to {high:.1f}).</source>
<translation>Las observaciones no determinan I0 (intervalo del 90 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>The shaking at the epicentre, I0, is {i0:.1f} (90 % interval {low:.1f} to {high:.1f}).</source>
<translation>La intensidad epicentral, I0, es {i0:.1f} (intervalo del 90 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>Degree {degree} reached about {km:.0f} km (90 % interval {low:.0f} to {high:.0f}).</source>
<translation>El grado {degree} llegó a unos {km:.0f} km (intervalo del 90 %: {low:.0f} a {high:.0f}).</translation>
</message>
<message>
<source>Basins add {step:+.2f} degrees (standard error {se:.2f}).</source>
<translation>Las cuencas añaden {step:+.2f} grados (error típico {se:.2f}).</translation>
</message>
<message>
<source>From {near} to {far} km, intensity falls by {lost:.1f} degrees (90 % interval {low:.1f} to {high:.1f}).</source>
<translation>De {near} a {far} km, la intensidad baja {lost:.1f} grados (intervalo del 90 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>A geometry of {what} cannot be read ({error}).</source>
<translation>No se puede leer una geometría de {what} ({error}).</translation>
</message>
<message>
<source>{what} is not in degrees.</source>
<translation>{what} no está en grados.</translation>
</message>
<message>
<source>Convert it to WGS84 (EPSG:4326).</source>
<translation>Conviértalo a WGS84 (EPSG:4326).</translation>
</message>
<message>
<source>{layer} has no polygons.</source>
<translation>{layer} no tiene polígonos.</translation>
</message>
<message>
<source>Choose a polygon layer.</source>
<translation>Elija una capa de polígonos.</translation>
</message>
<message>
<source>Without QGIS, shapes are read from GeoJSON alone.</source>
<translation>Sin QGIS, las geometrías solo se leen de GeoJSON.</translation>
</message>
<message>
<source>Save it as that, or give a GeoDataFrame.</source>
<translation>Guárdelo en ese formato, o dé un GeoDataFrame.</translation>
</message>
<message>
<source>a GeoJSON file, a GeoDataFrame or shapely geometries</source>
<translation>un archivo GeoJSON, un GeoDataFrame o geometrías de shapely</translation>
</message>
<message>
<source>an earthquake whose reports cannot give this</source>
<translation>un terremoto cuyas observaciones no bastan para esto</translation>
</message>
<message>
<source>No origin was given, so the intensities located it.</source>
<translation>No se dio origen, así que lo localizaron las intensidades.</translation>
</message>
<message>
<source>No origin was given for {names}, so the intensities located it.</source>
<translation>No se dio origen para {names}, así que lo localizaron las intensidades.</translation>
</message>
<message>
<source>{layer} has too few points to locate an earthquake by.</source>
<translation>{layer} tiene muy pocos puntos para localizar un terremoto.</translation>
</message>
<message>
<source>Give its origin in {EVENTS}, or in {EPICENTRE} and {SIZE}.</source>
<translation>Indique su origen en {EVENTS}, o en {EPICENTRE} y {SIZE}.</translation>
</message>
<message>
<source>The origin is the one that the reports' file gives.</source>
<translation>El origen es el que da el archivo de las observaciones.</translation>
</message>
<message>
<source>The layer</source>
<translation>La capa</translation>
</message>
<message>
<source>earthquake {names}</source>
<translation>terremoto {names}</translation>
</message>
<message>
<source>earthquakes {names}</source>
<translation>terremotos {names}</translation>
</message>
<message>
<source>feature {names}</source>
<translation>objeto {names}</translation>
</message>
<message>
<source>features {names}</source>
<translation>objetos {names}</translation>
</message>
<message>
<source>Old records lose their weak shaking, so classes from points lean to lower attenuation than those from drawn isoseismals.</source>
<translation>Los registros antiguos pierden las sacudidas débiles, así que las clases por puntos tienden a menor atenuación que las de isosistas trazadas.</translation>
</message>
<message>
<source>over 99 %</source>
<translation>más del 99 %</translation>
</message>
<message>
<source>The data cannot tell the attenuation tendency: the likeliest, {name}, has a probability of only {percent}.</source>
<translation>Los datos no determinan la tendencia de atenuación: la más probable, {name}, tiene una probabilidad de solo {percent}.</translation>
</message>
<message>
<source>By its reports, the attenuation tendency is most likely {name} (probability {percent}).</source>
<translation>Por sus observaciones, la tendencia de atenuación más probable es {name} (probabilidad: {percent}).</translation>
</message>
<message>
<source>Even the likeliest tendency fits poorly (rms {rms:.1f}).</source>
<translation>Aun la tendencia más probable ajusta mal (rms {rms:.1f}).</translation>
</message>
<message>
<source>For {count:,} earthquakes, even the likeliest tendency fits poorly.</source>
<translation>En {count:,} [count|terremoto|terremotos], aun la tendencia más probable ajusta mal.</translation>
</message>
<message>
<source>The five tendencies are Iberian, and the earthquake is not.</source>
<translation>Las cinco tendencias son ibéricas, y el terremoto no.</translation>
</message>
<message>
<source>The five tendencies are Iberian, and {count:,} of the earthquakes are not.</source>
<translation>Las cinco tendencias son ibéricas, y {count:,} de los terremotos no.</translation>
</message>
<message>
<source>{name} is for intensity points, and these are isoseismals or radii.</source>
<translation>{name} es para puntos de intensidad, y esto son isosistas o radios.</translation>
</message>
<message>
<source>Leave it as it was.</source>
<translation>Déjelo como estaba.</translation>
</message>
<message>
<source>{name} is for one earthquake, and the points are of several.</source>
<translation>{name} es para un terremoto, y los puntos son de varios.</translation>
</message>
<message>
<source>Give their origins in {EVENTS} or, if they are one, its id in {EVENT_ID}.</source>
<translation>Dé sus orígenes en {EVENTS} o, si son uno solo, su id en {EVENT_ID}.</translation>
</message>
<message>
<source>'{name}' of {layer} has {count:,} different values, so it names no units.</source>
<translation>'{name}' de {layer} tiene {count:,} valores distintos, así que no nombra unidades.</translation>
</message>
<message>
<source>Choose a field of a few classes. A quantity goes in {COVARIATE}.</source>
<translation>Elija un campo de pocas clases. Una magnitud continua va en {COVARIATE}.</translation>
</message>
<message>
<source>In {rows}, '{name}' differs from that of most reports at the same place, which is used.</source>
<translation>En {rows}, '{name}' difiere del de la mayoría de las observaciones del mismo lugar, que es el que se usa.</translation>
</message>
<message>
<source>The units are known at the reports alone: their outlines only surround those.</source>
<translation>Las unidades solo se conocen en las observaciones: sus contornos únicamente las rodean.</translation>
</message>
<message>
<source>The polygons cover the ground, so they are pooled as the units of '{name}'.</source>
<translation>Los polígonos cubren el terreno, así que se agrupan como las unidades de '{name}'.</translation>
</message>
<message>
<source>To choose another field, set {UNIT_FIELD}.</source>
<translation>Para elegir otro campo, use {UNIT_FIELD}.</translation>
</message>
<message>
<source>Give the units in {BASINS} or in {POINT_UNIT_FIELD}; not both.</source>
<translation>Indique las unidades en {BASINS} o en {POINT_UNIT_FIELD}; no en ambos.</translation>
</message>
<message>
<source>The units cover the ground, so each is compared with the best-reported one, '{name}'.</source>
<translation>Las unidades cubren el terreno, así que cada una se compara con la de más observaciones, '{name}'.</translation>
</message>
<message>
<source>To choose another, set {REFERENCE}.</source>
<translation>Para elegir otra, ajuste {REFERENCE}.</translation>
</message>
<message>
<source>There is no unit '{name}'.</source>
<translation>No hay unidad '{name}'.</translation>
</message>
<message>
<source>Set {REFERENCE} to one of {names}.</source>
<translation>Ponga en {REFERENCE} una de {names}.</translation>
</message>
<message>
<source>The reference is the only unit.</source>
<translation>La referencia es la única unidad.</translation>
</message>
<message>
<source>Leave {REFERENCE} empty.</source>
<translation>Deje {REFERENCE} en blanco.</translation>
</message>
<message>
<source>no number in '{name}'</source>
<translation>'{name}' sin número</translation>
</message>
<message>
<source>no distance in '{name}'</source>
<translation>'{name}' sin distancia</translation>
</message>
<message>
<source>No cell has enough witnesses.</source>
<translation>Ninguna celda tiene testigos suficientes.</translation>
</message>
<message>
<source>Lower {MIN_RESPONSES}, or raise {CELL_KM}.</source>
<translation>Reduzca {MIN_RESPONSES} o aumente {CELL_KM}.</translation>
</message>
<message>
<source>{count:,} cells, with {lost:,} witnesses, are under {MIN_RESPONSES}.</source>
<translation>{count:,} [count|celda|celdas], con {lost:,} testigos, no llegan a {MIN_RESPONSES}.</translation>
</message>
<message>
<source>{total:,} witnesses are averaged in {count:,} cells of {value:g} km.</source>
<translation>{total:,} testigos se promedian en {count:,} [count|celda|celdas] de {value:g} km.</translation>
</message>
<message>
<source>'{name}' is of the type {type}.</source>
<translation>'{name}' es de tipo {type}.</translation>
</message>
<message>
<source>Give {wanted}.</source>
<translation>Dé {wanted}.</translation>
</message>
<message>
<source>In the OSGeo4W setup, tick python3-{package}, or qgis-full, which has them all.</source>
<translation>En el instalador de OSGeo4W, marque python3-{package}, o qgis-full, que los trae todos.</translation>
</message>
<message>
<source>It is part of QGIS for macOS, so install QGIS again.</source>
<translation>Forma parte de QGIS para macOS, así que reinstale QGIS.</translation>
</message>
<message>
<source>Run 'python3 -m pip install {package}' with the Python inside QGIS.app.</source>
<translation>Ejecute 'python3 -m pip install {package}' con el Python de QGIS.app.</translation>
</message>
<message>
<source>On Debian or Ubuntu, run 'sudo apt install python3-{package}'; likewise elsewhere.</source>
<translation>En Debian o Ubuntu, ejecute 'sudo apt install python3-{package}'; en otros, lo análogo.</translation>
</message>
<message>
<source>Macroseis needs the Python package {package}.</source>
<translation>Macroseis necesita el paquete de Python {package}.</translation>
</message>
<message>
<source>Install it and restart QGIS. {how}</source>
<translation>Instálelo y reinicie QGIS. {how}</translation>
</message>
<message>
<source>The Python package {package} is installed but fails to load ({cause}).</source>
<translation>El paquete de Python {package} está instalado pero no carga ({cause}).</translation>
</message>
<message>
<source>Install it again and restart QGIS. {how}</source>
<translation>Reinstálelo y reinicie QGIS. {how}</translation>
</message>
<message>
<source>Cannot write {what}: the disk is full.</source>
<translation>No se puede escribir {what}: el disco está lleno.</translation>
</message>
<message>
<source>Make room there, or choose another disk.</source>
<translation>Libere espacio o elija otro disco.</translation>
</message>
<message>
<source>Cannot write {what}: {error}</source>
<translation>No se puede escribir {what}: {error}</translation>
</message>
<message>
<source>Cannot write {what}: another program holds {file} open, or it is read-only. It is left as it was.</source>
<translation>No se puede escribir {what}: otro programa tiene abierto {file}, o es de solo lectura. Queda como estaba.</translation>
</message>
<message>
<source>Close it there, or remove its layer from QGIS, or choose another name.</source>
<translation>Ciérrelo allí, quite su capa de QGIS o elija otro nombre.</translation>
</message>
<message>
<source>the file</source>
<translation>el archivo</translation>
</message>
<message>
<source>Cannot write {what} ({error}).</source>
<translation>No se puede escribir {what} ({error}).</translation>
</message>
<message>
<source>Choose a folder that you can write to.</source>
<translation>Elija una carpeta en la que pueda escribir.</translation>
</message>
<message>
<source>{items} and {rest:,} more</source>
<translation>{items} y {rest:,} más</translation>
</message>
<message>
<source>{message} They are: {names}.</source>
<translation>{message} Son: {names}.</translation>
</message>
<message>
<source>For {count:,} {what}: {message}</source>
<translation>En {count:,} {what}: {message}</translation>
</message>
<message>
<source>{count:,} {what} ({names}); for the first: {message}</source>
<translation>{count:,} {what} ({names}); en el primero: {message}</translation>
</message>
<message>
<source>No pattern of the ground is shown to repeat among these {count:,} earthquakes, so no surface is fitted.</source>
<translation>No se demuestra que ningún patrón del terreno se repita entre estos {count:,} terremotos, así que no se ajusta ninguna superficie.</translation>
</message>
<message>
<source>A fitted map of the ground explains {skill:.1%} of what distance leaves in earthquakes left out (95 % interval {low:.1%} to {high:.1%}). Of that scatter, {ground:.0%} is ground that repeats, {earthquake:.0%} each earthquake's own patches, and {noise:.0%} noise. What repeats over tens of km may be path rather than ground.</source>
<translation>Un mapa ajustado del terreno explica el {skill:.1%} de lo que deja la distancia en terremotos excluidos (intervalo del 95 %: de {low:.1%} a {high:.1%}). De esa dispersión, el {ground:.0%} es terreno que se repite, el {earthquake:.0%} son manchas propias de cada terremoto y el {noise:.0%} es ruido. Lo que se repite a decenas de km puede ser efecto del trayecto y no del terreno.</translation>
</message>
<message>
<source>The source of the law '{id}' gives no σ.</source>
<translation>La fuente de la ley '{id}' no da σ.</translation>
</message>
<message>
<source>Give one in {SIGMA}.</source>
<translation>Dé una en {SIGMA}.</translation>
</message>
<message>
<source>{count:,} rows are exact copies of others, and count once.</source>
<translation>{count:,} [count|fila|filas] [count|es|son] copias exactas de otras y cuentan una vez.</translation>
</message>
<message>
<source>If they are separate reports, give each its own position or its count of responses.</source>
<translation>Si son observaciones distintas, dé a cada una su posición o su número de respuestas.</translation>
</message>
<message>
<source>{count:,} files have rows that are exact copies of others, which count once.</source>
<translation>{count:,} [count|archivo|archivos] [count|tiene|tienen] filas que son copias exactas de otras y cuentan una vez.</translation>
</message>
<message>
<source>There are too few points: it takes degrees at {needed} places, and there are {places}.</source>
<translation>Hay muy pocos puntos: hacen falta grados en {needed} localidades, y hay {places}.</translation>
</message>
<message>
<source>{count:,} earthquakes have too few points for this: it takes degrees at {needed} places.</source>
<translation>{count:,} [count|terremoto|terremotos] [count|tiene|tienen] muy pocos puntos para esto: hacen falta grados en {needed} localidades.</translation>
</message>
<message>
<source>Few points: only {count} have a degree.</source>
<translation>Pocos puntos: solo {count} tienen grado.</translation>
</message>
<message>
<source>{count:,} earthquakes have few points, so their results are rough.</source>
<translation>{count:,} [count|terremoto|terremotos] [count|tiene|tienen] pocos puntos, así que sus resultados son aproximados.</translation>
</message>
<message>
<source>The intensities span less than one degree, so their decay says little.</source>
<translation>Las intensidades abarcan menos de un grado, así que su decaimiento dice poco.</translation>
</message>
<message>
<source>The intensities of {count:,} earthquakes span less than one degree, so their decay says little.</source>
<translation>Las intensidades de {count:,} terremotos abarcan menos de un grado, así que su decaimiento dice poco.</translation>
</message>
<message>
<source>The points are one-sided (a gap of {gap:.0f}°), so distance trades off against size.</source>
<translation>Los puntos caen a un lado (un hueco de {gap:.0f}°), así que distancia y magnitud se compensan.</translation>
</message>
<message>
<source>The points of {count:,} earthquakes are one-sided, so distance trades off against size.</source>
<translation>Los puntos de {count:,} terremotos caen a un lado, así que distancia y magnitud se compensan.</translation>
</message>
<message>
<source>The source may well lie beyond the reports, which are then one-sided, as where they stop at a border or a coast.</source>
<translation>La fuente bien puede estar más allá de las observaciones, que quedan entonces a un solo lado, como cuando acaban en una frontera o una costa.</translation>
</message>
<message>
<source>The reports show no decay with distance, so they give no radii, tendency or epicentre.</source>
<translation>Las observaciones no decaen con la distancia, así que no dan radios, tendencia ni epicentro.</translation>
</message>
<message>
<source>The reports of {count:,} earthquakes show no decay with distance.</source>
<translation>Las observaciones de {count:,} terremotos no decaen con la distancia.</translation>
</message>
<message>
<source>'{name}' must hold one finite number for each point.</source>
<translation>'{name}' debe tener un número finito por punto.</translation>
</message>
<message>
<source>Intensity scales are mixed, and are pooled as they are: {each}.</source>
<translation>Hay escalas de intensidad mezcladas, y se juntan tal cual: {each}.</translation>
</message>
<message>
<source>The greatest degree reported is {degree}, in {count:,} earthquakes, such as {name}.</source>
<translation>El mayor grado observado es {degree}, en {count:,} [count|terremoto|terremotos], como el de {name}.</translation>
</message>
<message>
<source>{count:,} places</source>
<translation>{count:,} lugares</translation>
</message>
<message>
<source>The greatest degree reported is {degree}, at {places} ({name}).</source>
<translation>El mayor grado observado es {degree}, en {places} ({name}).</translation>
</message>
<message>
<source>The greatest degree reported is {degree}, at {places}.</source>
<translation>El mayor grado observado es {degree}, en {places}.</translation>
</message>
<message>
<source>{error} That is after the completeness cut.</source>
<translation>{error} Eso es tras el corte de completitud.</translation>
</message>
<message>
<source>Lower {COMPLETENESS}.</source>
<translation>Reduzca {COMPLETENESS}.</translation>
</message>
<message>
<source>A law needs at least {fewest_events} events and {fewest_points} points. There are too few: {events} events and {count} points.</source>
<translation>Una ley necesita al menos {fewest_events} eventos y {fewest_points} [fewest_points|punto|puntos]. Hay muy pocos: {events} [events|evento|eventos] y {count} [count|punto|puntos].</translation>
</message>
<message>
<source>The events are all of nearly one size, so the data cannot constrain how intensity grows with magnitude.</source>
<translation>Los eventos son casi del mismo tamaño, así que los datos no acotan cómo crece la intensidad con la magnitud.</translation>
</message>
<message>
<source>Add larger or smaller events.</source>
<translation>Añada eventos mayores o menores.</translation>
</message>
<message>
<source>The points are all at nearly one distance, so the data cannot constrain the decay.</source>
<translation>Los puntos están casi a la misma distancia, así que los datos no acotan el decaimiento.</translation>
</message>
<message>
<source>Add nearer or farther points.</source>
<translation>Añada puntos más cercanos o más lejanos.</translation>
</message>
<message>
<source>The data cannot constrain the law: they do not show that intensity rises with size (the coefficient is {value:.2f} ± {se:.2f}).</source>
<translation>Los datos no acotan la ley: no muestran que la intensidad crezca con la magnitud (el coeficiente es {value:.2f} ± {se:.2f}).</translation>
</message>
<message>
<source>Add events over a wider range of sizes.</source>
<translation>Añada eventos de magnitudes más variadas.</translation>
</message>
<message>
<source>The data cannot constrain the law: they do not show that intensity falls with distance (the coefficient is {value:.2f} ± {se:.2f}).</source>
<translation>Los datos no acotan la ley: no muestran que la intensidad baje con la distancia (el coeficiente es {value:.2f} ± {se:.2f}).</translation>
</message>
<message>
<source>Check the epicentres, or add more distances.</source>
<translation>Revise los epicentros o añada más distancias.</translation>
</message>
<message>
<source>The completeness cut left out {given:,} of {other_given:,} points.</source>
<translation>El corte de completitud excluyó {given:,} de {other_given:,} puntos.</translation>
</message>
<message>
<source>With {events} events, the size term and σ are only roughly known.</source>
<translation>Con {events} [events|evento|eventos], el término de magnitud y σ solo se conocen a grandes rasgos.</translation>
</message>
<message>
<source>The anelastic term is positive, which is unphysical.</source>
<translation>El término anelástico es positivo, lo que no es físico.</translation>
</message>
<message>
<source>Fit without {ANELASTIC}.</source>
<translation>Ajuste sin {ANELASTIC}.</translation>
</message>
<message>
<source>At {faint:.0%} of the points the law is within σ of the lowest degree reported. Unreported weak intensities may flatten the decay: try {COMPLETENESS}.</source>
<translation>En el {faint:.0%} de los puntos la ley está a menos de σ del menor grado observado. Las intensidades débiles no notificadas pueden aplanar el decaimiento: pruebe {COMPLETENESS}.</translation>
</message>
<message>
<source>At {frequency:g} Hz, too few events were recorded at several distances.</source>
<translation>A {frequency:g} Hz, muy pocos eventos se registraron a varias distancias.</translation>
</message>
<message>
<source>At {frequency:g} Hz, γ = {gamma:.2g} ± {se:.1g} is not clearly above zero.</source>
<translation>A {frequency:g} Hz, γ = {gamma:.2g} ± {se:.1g} no es claramente mayor que cero.</translation>
</message>
<message>
<source>γ0 and N need a positive γ at two frequencies or more.</source>
<translation>γ0 y N requieren una γ positiva en dos frecuencias o más.</translation>
</message>
<message>
<source>There is no PSA relation. {error}</source>
<translation>No hay relación de PSA. {error}</translation>
</message>
<message>
<source>γ is not measured at {frequency:g} Hz.</source>
<translation>γ no está medida a {frequency:g} Hz.</translation>
</message>
<message>
<source>Change {PSA_FREQUENCY}.</source>
<translation>Cambie {PSA_FREQUENCY}.</translation>
</message>
<message>
<source>It needs three events or more, of different magnitudes.</source>
<translation>Requiere tres eventos o más, de distintas magnitudes.</translation>
</message>
<message>
<source>The amplitudes do not clearly rise with magnitude.</source>
<translation>Las amplitudes no crecen claramente con la magnitud.</translation>
</message>
<message>
<source>It needs four values of I − I0 among events of I0 up to VIII.</source>
<translation>Requiere cuatro valores de I − I0 entre eventos de I0 hasta VIII.</translation>
</message>
<message>
<source>It is too small to fit: {events} events and {count} radii, where this form needs {fewest_events} and {terms}.</source>
<translation>Es demasiado pequeño para ajustarlo: {events} [events|evento|eventos] y {count} radios, y esta forma requiere {fewest_events} y {terms}.</translation>
</message>
<message>
<source>The radii show no fall with distance, or no rise with I0.</source>
<translation>Los radios no muestran caída con la distancia, o no crecen con I0.</translation>
</message>
<message>
<source>The fit hangs on single events, so its errors are unknown.</source>
<translation>El ajuste depende de eventos sueltos, así que sus errores se desconocen.</translation>
</message>
<message>
<source>It predicts left-out events much worse than it fits: prefer a simpler form.</source>
<translation>Predice los eventos excluidos mucho peor de lo que ajusta: prefiera una forma más simple.</translation>
</message>
<message>
<source>Its quadratic falls with I0 at one end of the range.</source>
<translation>Su parábola decrece con I0 en un extremo del rango.</translation>
</message>
<message>
<source>The data cannot tell the coefficients apart. They need to span several distances and, across the events, several sizes.</source>
<translation>Los datos no distinguen los coeficientes. Deben abarcar varias distancias y, entre los eventos, varias magnitudes.</translation>
</message>
<message>
<source>You had changed or added {names}. Your work is kept in {copy}.</source>
<translation>Usted había cambiado o añadido {names}. Su trabajo se conserva en {copy}.</translation>
</message>
<message>
<source>The earlier study has no record of what you changed, so all is kept in {copy}.</source>
<translation>El estudio anterior no registra lo que usted cambió, así que se conserva todo en {copy}.</translation>
</message>
<message>
<source>{folder} has no update to undo.</source>
<translation>{folder} no tiene ninguna actualización que deshacer.</translation>
</message>
<message>
<source>Only the last one can be undone, and only once.</source>
<translation>Solo se puede deshacer la última, y una sola vez.</translation>
</message>
<message>
<source>Another program has {file} open, and what it saved next would be lost.</source>
<translation>Otro programa tiene abierto {file}, y lo próximo que guardase se perdería.</translation>
</message>
<message>
<source>Close the study there; or, if that is QGIS, use its own button.</source>
<translation>Cierre allí el estudio; o, si es QGIS, use su propio botón.</translation>
</message>
<message>
<source>Another run is writing into {folder}.</source>
<translation>Otra ejecución está escribiendo en {folder}.</translation>
</message>
<message>
<source>Wait until it ends, or choose another folder.</source>
<translation>Espere a que termine o elija otra carpeta.</translation>
</message>
<message>
<source>The extent has no area.</source>
<translation>La extensión no tiene área.</translation>
</message>
<message>
<source>Give a wider {EXTENT}, or leave it empty.</source>
<translation>Amplíe {EXTENT} o déjela vacía.</translation>
</message>
<message>
<source>A grid of {cols:,} × {rows:,} cells is too large to compute (the limit here is {int:,} cells).</source>
<translation>Una malla de {cols:,} × {rows:,} [rows|celda|celdas] es demasiado grande (el límite aquí es de {int:,} celdas).</translation>
</message>
<message>
<source>Set {CELL_KM} to {round_up:g} km or more, or choose a smaller {EXTENT}.</source>
<translation>Ponga {CELL_KM} en {round_up:g} km o más, o reduzca {EXTENT}.</translation>
</message>
<message>
<source>a place near {town}</source>
<translation>un lugar cerca de {town}</translation>
</message>
<message>
<source>Cannot read {path}: {cause}.</source>
<translation>No se puede leer {path}: {cause}.</translation>
</message>
<message>
<source>Check its name.</source>
<translation>Revise su nombre.</translation>
</message>
<message>
<source>Cannot read {path}: it is not text.</source>
<translation>No se puede leer {path}: no es texto.</translation>
</message>
<message>
<source>Give a table of laws.</source>
<translation>Dé una tabla de leyes.</translation>
</message>
<message>
<source>Line {number} of {path} is not a law. Write: weight C1 C2 β γ.</source>
<translation>La línea {number} de {path} no es una ley. Escriba: peso C1 C2 β γ.</translation>
</message>
<message>
<source>{path} has no law with a weight.</source>
<translation>{path} no tiene ninguna ley con peso.</translation>
</message>
<message>
<source>Write on each line: weight C1 C2 β γ.</source>
<translation>Escriba en cada línea: peso C1 C2 β γ.</translation>
</message>
<message>
<source>There is no built-in law '{law_id}'.</source>
<translation>No hay ninguna ley incluida '{law_id}'.</translation>
</message>
<message>
<source>Choose from {laws}.</source>
<translation>Elija entre {laws}.</translation>
</message>
<message>
<source>The source is {depth:.0f} km deep, beyond this law of the crust, so neither its place nor its size can be trusted.</source>
<translation>La fuente está a {depth:.0f} km de profundidad, fuera del alcance de esta ley cortical, así que ni su posición ni su magnitud son fiables.</translation>
</message>
<message>
<source>Give a law for deep sources in {LAW} or {LAW_FILE}.</source>
<translation>Dé una ley para fuentes profundas en {LAW} o {LAW_FILE}.</translation>
</message>
<message>
<source>{count:,} earthquakes are deep, beyond their laws of the crust.</source>
<translation>{count:,} [count|terremoto|terremotos] son profundos, fuera del alcance de sus leyes corticales.</translation>
</message>
<message>
<source>This is probably a deep source of Vrancea, beyond this law of the crust, so neither its place nor its size can be trusted.</source>
<translation>Probablemente es una fuente profunda de Vrancea, fuera del alcance de esta ley cortical, así que ni su posición ni su magnitud son fiables.</translation>
</message>
<message>
<source>assessed degrees</source>
<translation>grados evaluados</translation>
</message>
<message>
<source>internet questionnaires</source>
<translation>cuestionarios de internet</translation>
</message>
<message>
<source>The law '{id}' predicts {upper}, not intensity.</source>
<translation>La ley '{id}' predice {upper}, no intensidad.</translation>
</message>
<message>
<source>Choose an intensity law; PSA laws work in the scenario algorithm.</source>
<translation>Elija una ley de intensidad; las de PSA sirven en el algoritmo Escenario.</translation>
</message>
<message>
<source>{label} {low:g} to {high:g}{unit}</source>
<translation>{label} de {low:g} a {high:g}{unit}</translation>
</message>
<message>
<source>{label} {item:.3g}{unit} is outside its range, {span}</source>
<translation>{label} {item:.3g}{unit} está fuera de su rango, {span}</translation>
</message>
<message>
<source>{outside:,} of {size:,} {what} are outside its range, {span}</source>
<translation>{outside:,} de {size:,} {what} están fuera de su rango, {span}</translation>
</message>
<message>
<source>The law '{id}' is extrapolated: {found}.</source>
<translation>La ley '{id}' se extrapola: {found}.</translation>
</message>
<message>
<source>For {count:,} earthquakes, the law is used beyond its range of sizes or distances.</source>
<translation>En {count:,} [count|terremoto|terremotos], la ley se usa fuera de su rango de magnitudes o distancias.</translation>
</message>
<message>
<source>The law is used beyond its range of sizes or distances.</source>
<translation>La ley se usa fuera de su rango de magnitudes o distancias.</translation>
</message>
<message>
<source>The law '{id}' is used nearer to the source than its data: it gives {degree} there, and their strongest is {strongest}.</source>
<translation>La ley '{id}' se usa más cerca de la fuente que sus datos: allí da {degree}, y el más fuerte de ellos es {strongest}.</translation>
</message>
<message>
<source>Do not trust it so near.</source>
<translation>No se fíe de ella tan cerca.</translation>
</message>
<message>
<source>The law '{id}' is for {region}, and the earthquake is outside that region.</source>
<translation>La ley '{id}' es para {region}, y el terremoto está fuera de esa región.</translation>
</message>
<message>
<source>Set {LAW} to auto, which picks one that suits.</source>
<translation>Ponga {LAW} en auto, que elige una adecuada.</translation>
</message>
<message>
<source>The law '{id}' is for {region}, and {away:,} of {total:,} earthquakes are outside that region.</source>
<translation>La ley '{id}' es para {region}, y {away:,} de {total:,} terremotos están fuera de esa región.</translation>
</message>
<message>
<source>It is far larger than any law.</source>
<translation>Es mucho mayor que cualquier ley.</translation>
</message>
<message>
<source>Choose the law's .json file.</source>
<translation>Elija el archivo .json de la ley.</translation>
</message>
<message>
<source>save it as UTF-8</source>
<translation>guárdelo como UTF-8</translation>
</message>
<message>
<source>Cannot read the law file {file}: {cause}.</source>
<translation>No se puede leer el archivo de ley {file}: {cause}.</translation>
</message>
<message>
<source>The law file {file} cannot be used. {error}</source>
<translation>El archivo de ley {file} no se puede usar. {error}</translation>
</message>
<message>
<source>It is not JSON ({error}).</source>
<translation>No es JSON ({error}).</translation>
</message>
<message>
<source>Mend it there.</source>
<translation>Corríjalo ahí.</translation>
</message>
<message>
<source>'{key}' is given twice.</source>
<translation>'{key}' se da dos veces.</translation>
</message>
<message>
<source>Keep one.</source>
<translation>Deje uno.</translation>
</message>
<message>
<source>'{name}' is {value}.</source>
<translation>'{name}' es {value}.</translation>
</message>
<message>
<source>Write a number, without quotes.</source>
<translation>Escriba un número, sin comillas.</translation>
</message>
<message>
<source>It has no "format": {format}.</source>
<translation>No tiene "format": {format}.</translation>
</message>
<message>
<source>Start from a copy of a built-in law.</source>
<translation>Parta de una copia de una ley incluida.</translation>
</message>
<message>
<source>Its format is {format} and this version reads format {known}.</source>
<translation>Su formato es {format} y esta versión lee el formato {known}.</translation>
</message>
<message>
<source>Update Macroseis.</source>
<translation>Actualice Macroseis.</translation>
</message>
<message>
<source>It has the unknown keys {unknown}.</source>
<translation>Tiene las claves desconocidas {unknown}.</translation>
</message>
<message>
<source>Use {known}.</source>
<translation>Use {known}.</translation>
</message>
<message>
<source>'{key}' must be text, in quotes.</source>
<translation>'{key}' debe ser texto, entre comillas.</translation>
</message>
<message>
<source>Its form is {get}.</source>
<translation>Su forma es {get}.</translation>
</message>
<message>
<source>Use one of {forms}.</source>
<translation>Use una de {forms}.</translation>
</message>
<message>
<source>It does not say what its size is.</source>
<translation>No dice qué es su magnitud.</translation>
</message>
<message>
<source>Add "size": "Mw" or "size": "I0".</source>
<translation>Añada "size": "Mw" o "size": "I0".</translation>
</message>
<message>
<source>'distance' must be one of {distance_kinds}.</source>
<translation>'distance' debe ser uno de {distance_kinds}.</translation>
</message>
<message>
<source>'{key}' must be positive, or null where it is unknown.</source>
<translation>'{key}' debe ser positivo, o null si se desconoce.</translation>
</message>
<message>
<source>'applies' must name a region: {{"region": "Algarve", ...}}.</source>
<translation>'applies' debe nombrar una región: {{"region": "Algarve", ...}}.</translation>
</message>
<message>
<source>'applies' has the unknown keys {unknown}.</source>
<translation>'applies' tiene las claves desconocidas {unknown}.</translation>
</message>
<message>
<source>'data' must be one of {kinds}, or null for any.</source>
<translation>'data' debe ser uno de {kinds}, o null para cualquiera.</translation>
</message>
<message>
<source>'second_opinion' must be the id of a law, in quotes.</source>
<translation>'second_opinion' debe ser el id de una ley, entre comillas.</translation>
</message>
<message>
<source>'outline' must be a list of rings: [[[lon, lat], [lon, lat], ...]].</source>
<translation>'outline' debe ser una lista de anillos: [[[lon, lat], [lon, lat], ...]].</translation>
</message>
<message>
<source>Its coefficients lack {names}. The form is {equation}.</source>
<translation>A sus coeficientes les falta {names}. La forma es {equation}.</translation>
</message>
<message>
<source>Its coefficients have the unknown {names}. The form is {equation}.</source>
<translation>Sus coeficientes incluyen {names}, que se desconoce. La forma es {equation}.</translation>
</message>
<message>
<source>'{name}' must be [lowest, highest], or null where it is unknown.</source>
<translation>'{name}' debe ser [mínimo, máximo], o null si se desconoce.</translation>
</message>
<message>
<source>Its prediction does not rise with size.</source>
<translation>Su predicción no crece con la magnitud.</translation>
</message>
<message>
<source>Check the coefficients' signs.</source>
<translation>Revise los signos de los coeficientes.</translation>
</message>
<message>
<source>The law '{law}' measures from the hypocentre, not from the rupture.</source>
<translation>La ley '{law}' mide desde el hipocentro, no desde la ruptura.</translation>
</message>
<message>
<source>{LAW}=auto picks one that uses the rupture.</source>
<translation>{LAW}=auto elige una que usa la ruptura.</translation>
</message>
<message>
<source>There are too few observations to test the law at any threshold.</source>
<translation>Hay muy pocas observaciones para contrastar la ley en ningún umbral.</translation>
</message>
<message>
<source>The law is rejected: its worst Z is {z:+.1f}, against a limit of ±{limit:.1f} for {count} thresholds together.</source>
<translation>La ley se rechaza: su peor Z es {z:+.1f}, frente a un límite de ±{limit:.1f} para {count} umbrales juntos.</translation>
</message>
<message>
<source>The law is not rejected: its worst Z is {z:+.1f}, against a limit of ±{limit:.1f} for {count} thresholds together.</source>
<translation>La ley no se rechaza: su peor Z es {z:+.1f}, frente a un límite de ±{limit:.1f} para {count} umbrales juntos.</translation>
</message>
<message>
<source>The regions are 'calibrated' or 'bootstrap'.</source>
<translation>Las regiones son 'calibrated' o 'bootstrap'.</translation>
</message>
<message>
<source>Among the strong reports there is a local minimum, at longitude {local:.2f}, latitude {other_local:.2f}, with MI {other_local_2:.2f}.</source>
<translation>Entre las observaciones fuertes hay un mínimo local, en longitud {local:.2f}, latitud {other_local:.2f}, con MI {other_local_2:.2f}.</translation>
</message>
<message>
<source>The 95 % region reaches the edge of the grid and is cut there.</source>
<translation>La región del 95 % llega al borde de la malla y se corta allí.</translation>
</message>
<message>
<source>The law '{law}' fits these reports badly for this method: its magnitudes agree best far away, where it explains the intensities worse.</source>
<translation>La ley '{law}' se ajusta mal a estas observaciones para este método: sus magnitudes concuerdan mejor lejos, donde explica peor las intensidades.</translation>
</message>
<message>
<source>Try another {LAW}.</source>
<translation>Pruebe otra {LAW}.</translation>
</message>
<message>
<source>For {count:,} earthquakes, the law fits the reports badly for this method.</source>
<translation>En {count:,} [count|terremoto|terremotos], la ley se ajusta mal a las observaciones para este método.</translation>
</message>
<message>
<source>rms[MI] has a deeper but implausible minimum {km:.0f} km away, with MI {mi:.1f}, which is passed over.</source>
<translation>rms[MI] tiene un mínimo más profundo pero inverosímil a {km:.0f} km, con MI {mi:.1f}, que se descarta.</translation>
</message>
<message>
<source>To take it, set {SEARCH} to whole.</source>
<translation>Para tomarlo, ponga {SEARCH} en whole.</translation>
</message>
<message>
<source>For {count:,} earthquakes, rms[MI] has a deeper but implausible minimum, which is passed over.</source>
<translation>En {count:,} [count|terremoto|terremotos], rms[MI] tiene un mínimo más profundo pero inverosímil, que se descarta.</translation>
</message>
<message>
<source>rms[MI] has no minimum where a source is plausible, so its centre is only the best place there. It falls to a false one {km:.0f} km away, with MI {mi:.1f}.</source>
<translation>rms[MI] no tiene mínimo donde una fuente sea verosímil, así que su centro es solo el mejor lugar allí. Baja hasta uno falso a {km:.0f} km, con MI {mi:.1f}.</translation>
</message>
<message>
<source>To take that, set {SEARCH} to whole.</source>
<translation>Para tomar ese, ponga {SEARCH} en whole.</translation>
</message>
<message>
<source>For {count:,} earthquakes, rms[MI] has no minimum where a source is plausible, so the centre is only the best place there.</source>
<translation>En {count:,} [count|terremoto|terremotos], rms[MI] no tiene mínimo donde una fuente sea verosímil, así que el centro es solo el mejor lugar allí.</translation>
</message>
<message>
<source>The minimum is on the edge of the grid, so it is not a true minimum.</source>
<translation>El mínimo está en el borde de la malla, así que no es un verdadero mínimo.</translation>
</message>
<message>
<source>The centre is far from the strongest observations ({nearest:.0f} km): unless the source is offshore, this is a false minimum.</source>
<translation>El centro está lejos de las observaciones más fuertes ({nearest:.0f} km): salvo que la fuente sea marina, es un mínimo falso.</translation>
</message>
<message>
<source>Compare with {tool[locate]}.</source>
<translation>Compare con {tool[locate]}.</translation>
</message>
<message>
<source>The centre of rms[MI] is far from the strongest reports: unless the source is offshore, it is a false minimum.</source>
<translation>El centro de rms[MI] está lejos de las observaciones más fuertes: salvo que la fuente sea marina, es un mínimo falso.</translation>
</message>
<message>
<source>{beyond} intensities are more than the law gives at any magnitude, and count as magnitude {size_limits:g}.</source>
<translation>{beyond} intensidades superan lo que la ley da con cualquier magnitud, y cuentan como magnitud {size_limits:g}.</translation>
</message>
<message>
<source>The size is at the law's ceiling, where a greater one would shake no more.</source>
<translation>El tamaño está en el techo de la ley, donde uno mayor no haría temblar más.</translation>
</message>
<message>
<source>The sizes of {count:,} earthquakes are at the law's ceiling.</source>
<translation>Los tamaños de {count:,} terremotos están en el techo de la ley.</translation>
</message>
<message>
<source>It has neither a size nor a degree.</source>
<translation>No tiene magnitud ni grado.</translation>
</message>
<message>
<source>{count:,} earthquakes have neither a size nor a degree.</source>
<translation>{count:,} [count|terremoto|terremotos] no [count|tiene|tienen] magnitud ni grado.</translation>
</message>
<message>
<source>The points lie about {km:,.0f} km from their epicentre.</source>
<translation>Los puntos están a unos {km:,.0f} km de su epicentro.</translation>
</message>
<message>
<source>Origins this old came from intensities, so agreement with them is no check.</source>
<translation>Orígenes tan antiguos salieron de intensidades, así que coincidir con ellos no comprueba nada.</translation>
</message>
<message>
<source>If the given origins came from intensities, agreement with them is no check.</source>
<translation>Si los orígenes dados salieron de intensidades, coincidir con ellos no comprueba nada.</translation>
</message>
<message>
<source>The law was fitted to this same earthquake, among others.</source>
<translation>La ley se ajustó a este mismo terremoto, entre otros.</translation>
</message>
<message>
<source>The law was fitted to {count:,} of these same earthquakes.</source>
<translation>La ley se ajustó a {count:,} de estos mismos terremotos.</translation>
</message>
<message>
<source>Intensities saturate in so large an earthquake: its size may be greater.</source>
<translation>Las intensidades se saturan en un terremoto tan grande: su magnitud puede ser mayor.</translation>
</message>
<message>
<source>So large a size from so few reports is more often too high than too low.</source>
<translation>Una magnitud tan grande con tan pocas observaciones suele pecar más por exceso que por defecto.</translation>
</message>
<message>
<source>The 95 % region is cut at the search's limit of {search_km:g} km.</source>
<translation>La región del 95 % se corta en el límite de búsqueda de {search_km:g} km.</translation>
</message>
<message>
<source>All the points are at one place.</source>
<translation>Todos los puntos están en un lugar.</translation>
</message>
<message>
<source>Check their coordinates.</source>
<translation>Revise sus coordenadas.</translation>
</message>
<message>
<source>{count} points with a value are too few: at least {fewest} are needed, and a variogram is only well known from about 50.</source>
<translation>{count} [count|punto|puntos] con valor son muy pocos: hacen falta al menos {fewest}, y un variograma solo se conoce bien desde unos 50.</translation>
</message>
<message>
<source>There are too few points for a map.</source>
<translation>Hay muy pocos puntos para un mapa.</translation>
</message>
<message>
<source>That variogram is singular here.</source>
<translation>Ese variograma es singular aquí.</translation>
</message>
<message>
<source>Raise {NUGGET}.</source>
<translation>Aumente {NUGGET}.</translation>
</message>
<message>
<source>its range is {size} {low:g} to {high:g}</source>
<translation>su rango es {size} {low:g} a {high:g}</translation>
</message>
<message>
<source>{reason}, among those that measure from the rupture</source>
<translation>{reason}, entre las que miden desde la ruptura</translation>
</message>
<message>
<source>the size was found with it</source>
<translation>la magnitud se halló con ella</translation>
</message>
<message>
<source>{size:g} is no magnitude.</source>
<translation>{size:g} no es una magnitud.</translation>
</message>
<message>
<source>If it is I0, name a law of I0 in {LAW}.</source>
<translation>Si es I0, indique una ley de I0 en {LAW}.</translation>
</message>
<message>
<source>its range, {size} {low:g} to {high:g}</source>
<translation>su rango, {size} {low:g} a {high:g}</translation>
</message>
<message>
<source>the reports put the size outside {span}</source>
<translation>las observaciones sitúan la magnitud fuera de {span}</translation>
</message>
<message>
<source>'{id}' puts the size above {span}, and the reports do not bear out its decay</source>
<translation>'{id}' sitúa la magnitud por encima de {span}, y las observaciones no confirman su decaimiento</translation>
</message>
<message>
<source>No built-in law takes I0 at longitude {lon:.2f}, latitude {lat:.2f}.</source>
<translation>Ninguna ley incluida toma I0 en longitud {lon:.2f}, latitud {lat:.2f}.</translation>
</message>
<message>
<source>Give a magnitude, or name a law in {LAW} or {LAW_FILE}.</source>
<translation>Dé una magnitud, o nombre una ley en {LAW} o {LAW_FILE}.</translation>
</message>
<message>
<source>it is the global law, and no regional one suits {data} here</source>
<translation>es la ley global, y ninguna regional sirve aquí para {data}</translation>
</message>
<message>
<source>it is made for {data} in {region}</source>
<translation>está hecha para {data} en {region}</translation>
</message>
<message>
<source>it is made for {region}</source>
<translation>está hecha para {region}</translation>
</message>
<message>
<source>{reason}, at this size</source>
<translation>{reason}, a esta magnitud</translation>
</message>
<message>
<source>{reason}; not '{other}', as {why}</source>
<translation>{reason}; no '{other}', pues {why}</translation>
</message>
<message>
<source>The size rests much on its prior: the reports alone give {size:.1f}.</source>
<translation>La magnitud depende mucho de su distribución a priori: las observaciones solas dan {size:.1f}.</translation>
</message>
<message>
<source>{SIZE_PRIOR} sets or removes the prior.</source>
<translation>{SIZE_PRIOR} la fija o la quita.</translation>
</message>
<message>
<source>The sizes of {count:,} earthquakes rest much on their prior.</source>
<translation>Las magnitudes de {count:,} terremotos dependen mucho de su distribución a priori.</translation>
</message>
<message>
<source>{SIZE_PRIOR} is '{text}'.</source>
<translation>{SIZE_PRIOR} es '{text}'.</translation>
</message>
<message>
<source>Give auto, none, or a magnitude and its σ, such as 6.2, 0.5.</source>
<translation>Dé auto, none, o una magnitud y su σ, como 6.2, 0.5.</translation>
</message>
<message>
<source>no named survey</source>
<translation>encuesta sin nombre</translation>
</message>
<message>
<source>The degrees of '{survey}' lie {value:+.2f} from those of '{base}' (95 % interval {low:+.2f} to {high:+.2f}), which is allowed for.</source>
<translation>Los grados de '{survey}' difieren en {value:+.2f} de los de '{base}' (intervalo del 95 %: {low:+.2f} a {high:+.2f}), lo que se tiene en cuenta.</translation>
</message>
<message>
<source>{model}, with nugget {nugget:.3g}, partial sill {sill:.3g} and practical range {range_km:,.1f} km</source>
<translation>{model}, con efecto pepita {nugget:.3g}, meseta parcial {sill:.3g} y alcance práctico de {range_km:,.1f} km</translation>
</message>
<message>
<source>{NUGGET} and {SILL} are both zero.</source>
<translation>{NUGGET} y {SILL} son ambos cero.</translation>
</message>
<message>
<source>Raise one, or leave them empty.</source>
<translation>Aumente uno o déjelos en blanco.</translation>
</message>
<message>
<source>It is over the limit of {max_members:,} members.</source>
<translation>Supera el límite de {max_members:,} elementos.</translation>
</message>
<message>
<source>Split it.</source>
<translation>Divídalo.</translation>
</message>
<message>
<source>It unpacks to over the limit of {max_bytes} MB.</source>
<translation>Descomprimido supera el límite de {max_bytes} MB.</translation>
</message>
<message>
<source>It cannot be unpacked ({error}).</source>
<translation>No se puede descomprimir ({error}).</translation>
</message>
<message>
<source>Unpack it yourself.</source>
<translation>Descomprímalo usted.</translation>
</message>
<message>
<source>It is a ZIP inside a ZIP.</source>
<translation>Es un ZIP dentro de un ZIP.</translation>
</message>
<message>
<source>Unpack it first.</source>
<translation>Descomprímalo antes.</translation>
</message>
<message>
<source>an earthquake's title</source>
<translation>el título de un terremoto</translation>
</message>
<message>
<source>If they are one, give its id in {EVENT_ID}.</source>
<translation>Si son uno solo, dé su id en {EVENT_ID}.</translation>
</message>
<message>
<source>Each title begins an earthquake.</source>
<translation>Cada título inicia un terremoto.</translation>
</message>
<message>
<source>'{column}' is carried down its block.</source>
<translation>'{column}' se extiende a todo su bloque.</translation>
</message>
<message>
<source>If not, fill it in on every row.</source>
<translation>Si no, rellénela en todas las filas.</translation>
</message>
<message>
<source>It has no data.</source>
<translation>No tiene datos.</translation>
</message>
<message>
<source>Cannot import {given}. {reasons}</source>
<translation>No se puede importar {given}. {reasons}</translation>
</message>
<message>
<source>Files: {count:,} read, {total:,} failed.</source>
<translation>Archivos: {count:,} leídos, {total:,} fallidos.</translation>
</message>
<message>
<source>Passed over, as no data: {skipped}.</source>
<translation>Omitidos, por no ser datos: {skipped}.</translation>
</message>
<message>
<source>Passed over, as ruptures, which importruptures reads: {names}.</source>
<translation>Omitidos, por ser rupturas, que lee importruptures: {names}.</translation>
</message>
<message>
<source>It holds no observations.</source>
<translation>No contiene observaciones.</translation>
</message>
<message>
<source>The files are over the limit of {max_rows:,} rows.</source>
<translation>Los archivos superan el límite de {max_rows:,} filas.</translation>
</message>
<message>
<source>Import fewer.</source>
<translation>Importe menos.</translation>
</message>
<message>
<source>It names no earthquake, so its id is the file's name.</source>
<translation>No nombra ningún terremoto, así que su id es el nombre del archivo.</translation>
</message>
<message>
<source>If the files are all of one earthquake, give its id in {EVENT_ID}.</source>
<translation>Si todos los archivos son de un terremoto, dé su id en {EVENT_ID}.</translation>
</message>
<message>
<source>Different earthquakes share the ids {names}.</source>
<translation>Terremotos distintos comparten los id {names}.</translation>
</message>
<message>
<source>Give each its own, or import their files apart.</source>
<translation>Dé a cada uno el suyo, o importe sus archivos por separado.</translation>
</message>
<message>
<source>'{column}' (column {number})</source>
<translation>'{column}' (columna {number})</translation>
</message>
<message>
<source>The {role} could be any of {names}.</source>
<translation>La columna de {role} podría ser cualquiera de {names}.</translation>
</message>
<message>
<source>Name or number one in {option}.</source>
<translation>Indique una, por nombre o número, en {option}.</translation>
</message>
<message>
<source>'{column}' could be the {part} or the {role}, and no other column is the {role}.</source>
<translation>'{column}' podría ser {part} o {role}, y ninguna otra columna es {role}.</translation>
</message>
<message>
<source>If it is, name it in {option}.</source>
<translation>Si lo es, indíquela en {option}.</translation>
</message>
<message>
<source>No column looks like the {role}; it has {names}.</source>
<translation>Ninguna columna parece ser de {role}; tiene {names}.</translation>
</message>
<message>
<source>Name one in {option}.</source>
<translation>Indique una en {option}.</translation>
</message>
<message>
<source>'{column}' could be the hour or the depth.</source>
<translation>'{column}' podría ser la hora o la profundidad.</translation>
</message>
<message>
<source>If it is the depth, name it in {DEPTH_COLUMN}; if the hour, rename it.</source>
<translation>Si es la profundidad, indíquela en {DEPTH_COLUMN}; si es la hora, cámbiele el nombre.</translation>
</message>
<message>
<source>'{column}' is read as the depth.</source>
<translation>'{column}' se lee como la profundidad.</translation>
</message>
<message>
<source>If it is the hour, rename it.</source>
<translation>Si es la hora, cámbiele el nombre.</translation>
</message>
<message>
<source>It has no column '{name}'.</source>
<translation>No tiene la columna '{name}'.</translation>
</message>
<message>
<source>Set {option} to one of {names}, or to its number.</source>
<translation>Ponga en {option} una de {names}, o su número.</translation>
</message>
<message>
<source>Two columns hold the radii of degree {degree:.0f}.</source>
<translation>Dos columnas contienen los radios del grado {degree:.0f}.</translation>
</message>
<message>
<source>Remove one.</source>
<translation>Quite una.</translation>
</message>
<message>
<source>Columns: {pairs}.</source>
<translation>Columnas: {pairs}.</translation>
</message>
<message>
<source>With no role: {names}.</source>
<translation>Sin función: {names}.</translation>
</message>
<message>
<source>{name} '{text}' is out of range: if the coordinates are projected, give their CRS; if latitude and longitude are swapped, name them in {LON_COLUMN} and {LAT_COLUMN}</source>
<translation>{name} '{text}' está fuera de rango: si las coordenadas son proyectadas, dé su SRC; si latitud y longitud están intercambiadas, indíquelas en {LON_COLUMN} y {LAT_COLUMN}</translation>
</message>
<message>
<source>{name} '{text}' has the other axis's letter: are the columns swapped?</source>
<translation>{name} '{text}' lleva la letra del otro eje: ¿están intercambiadas las columnas?</translation>
</message>
<message>
<source>{name} '{text}' cannot be read: write it as -8.5 or 8°30'W</source>
<translation>{name} '{text}' no se puede leer: escríbala como -8.5 u 8°30'W</translation>
</message>
<message>
<source>{name} '{text}' has 60 or more minutes or seconds</source>
<translation>{name} '{text}' tiene 60 o más minutos o segundos</translation>
</message>
<message>
<source>The {part} could be {first} or {second}.</source>
<translation>La columna de {part} podría ser {first} o {second}.</translation>
</message>
<message>
<source>Rename the one that it is.</source>
<translation>Cambie el nombre de la que sea.</translation>
</message>
<message>
<source>The dates are read as a spreadsheet's days since 1900.</source>
<translation>Las fechas se leen como días desde 1900 de una hoja de cálculo.</translation>
</message>
<message>
<source>Check them.</source>
<translation>Compruébelas.</translation>
</message>
<message>
<source>Dates such as '{min}' are read with the day first.</source>
<translation>Fechas como '{min}' se leen con el día primero.</translation>
</message>
<message>
<source>If the month is first, write them as 1909-04-23.</source>
<translation>Si va primero el mes, escríbalas como 1909-04-23.</translation>
</message>
<message>
<source>Dates such as '{text}' cannot be read, and are left empty.</source>
<translation>Fechas como '{text}' no se pueden leer y quedan vacías.</translation>
</message>
<message>
<source>Write them as 1909-04-23.</source>
<translation>Escríbalas como 1909-04-23.</translation>
</message>
<message>
<source>The intensity is taken from {names}.</source>
<translation>La intensidad se toma de {names}.</translation>
</message>
<message>
<source>It holds intensities ('{column}') and no earthquake origins.</source>
<translation>Contiene intensidades ('{column}') y ningún origen de terremoto.</translation>
</message>
<message>
<source>Use {tool[importintensities]}; if these are epicentres, name that column in {I0_COLUMN}.</source>
<translation>Use {tool[importintensities]}; si son epicentros, indique esa columna en {I0_COLUMN}.</translation>
</message>
<message>
<source>{count:,} rows repeat an event id.</source>
<translation>{count:,} [count|fila|filas] [count|repite|repiten] un id de evento.</translation>
</message>
<message>
<source>Give each earthquake its own before joining observations to them.</source>
<translation>Dé a cada terremoto el suyo antes de unirles observaciones.</translation>
</message>
<message>
<source>There is no id or date, so each event's id is its line number.</source>
<translation>No hay id ni fecha, así que el id de cada evento es su número de línea.</translation>
</message>
<message>
<source>In '{column}', the mark in '{doubt}' is read as decimal.</source>
<translation>En '{column}', el signo de '{doubt}' se lee como decimal.</translation>
</message>
<message>
<source>If it sets off thousands, remove it.</source>
<translation>Si separa miles, quítelo.</translation>
</message>
<message>
<source>line {line} ('{text}')</source>
<translation>línea {line} ('{text}')</translation>
</message>
<message>
<source>'{column}' is not a possible value, and is left empty, on {unread}.</source>
<translation>'{column}' no es un valor posible, y queda vacío, en {unread}.</translation>
</message>
<message>
<source>The marks on the magnitudes are kept in mag_mark.</source>
<translation>Las marcas de las magnitudes se conservan en mag_mark.</translation>
</message>
<message>
<source>{count:,} earthquakes have no '{best}', and take {others} as it stands.</source>
<translation>Terremotos sin '{best}': {count:,}. Toman {others} tal cual.</translation>
</message>
<message>
<source>To convert those, use {tool[convertmagnitudes]}.</source>
<translation>Para convertirlas, use {tool[convertmagnitudes]}.</translation>
</message>
<message>
<source>{count:,} rows repeat the origins of {total:,} events.</source>
<translation>{count:,} [count|fila|filas] [count|repite|repiten] los orígenes de {total:,} eventos.</translation>
</message>
<message>
<source>It is a binary file of a kind that is not read.</source>
<translation>Es un archivo binario de un tipo que no se lee.</translation>
</message>
<message>
<source>Save it as CSV, XLSX or GeoPackage.</source>
<translation>Guárdelo como CSV, XLSX o GeoPackage.</translation>
</message>
<message>
<source>It cannot be read as {known} ({error}).</source>
<translation>No se puede leer como {known} ({error}).</translation>
</message>
<message>
<source>Name its encoding in {ENCODING}, such as utf-8 or cp1252.</source>
<translation>Indique su codificación en {ENCODING}, como utf-8 o cp1252.</translation>
</message>
<message>
<source>Line {line} is not UTF-8, and is read as Windows-1252 (Western European).</source>
<translation>La línea {line} no es UTF-8, y se lee como Windows-1252 (Europa occidental).</translation>
</message>
<message>
<source>If names look wrong, {advice}.</source>
<translation>Si los nombres se ven mal, {advice}.</translation>
</message>
<message>
<source>It is empty.</source>
<translation>Está vacío.</translation>
</message>
<message>
<source>Export it again.</source>
<translation>Expórtelo de nuevo.</translation>
</message>
<message>
<source>The origin is that of the lines above the table.</source>
<translation>El origen es el de las líneas sobre la tabla.</translation>
</message>
<message>
<source>It has no table of coordinates.</source>
<translation>No tiene una tabla de coordenadas.</translation>
</message>
<message>
<source>See the manual's page on input formats.</source>
<translation>Vea la página del manual sobre formatos de entrada.</translation>
</message>
<message>
<source>It has no header.</source>
<translation>No tiene cabecera.</translation>
</message>
<message>
<source>Add one, or give the columns' numbers, counted from 1, in {LON_COLUMN}, {LAT_COLUMN} and the other _COLUMN parameters.</source>
<translation>Añada una, o dé los números de las columnas, desde 1, en {LON_COLUMN}, {LAT_COLUMN} y los demás parámetros _COLUMN.</translation>
</message>
<message>
<source>Lines above the table, taken as its title: {titles}.</source>
<translation>Líneas sobre la tabla, tomadas como título: {titles}.</translation>
</message>
<message>
<source>table separated by {separators}</source>
<translation>tabla separada por {separators}</translation>
</message>
<message>
<source>It has no sheet '{sheet}'.</source>
<translation>No tiene la hoja '{sheet}'.</translation>
</message>
<message>
<source>Set {SHEET} to one of {sheets}.</source>
<translation>Ponga en {SHEET} una de {sheets}.</translation>
</message>
<message>
<source>sheet '{name}'</source>
<translation>hoja '{name}'</translation>
</message>
<message>
<source>It has no sheets.</source>
<translation>No tiene hojas.</translation>
</message>
<message>
<source>The sheets {fitting} all hold tables.</source>
<translation>Las hojas {fitting} contienen todas tablas.</translation>
</message>
<message>
<source>Name one in {SHEET}.</source>
<translation>Indique una en {SHEET}.</translation>
</message>
<message>
<source>The origins are those of the sheet '{placed}'.</source>
<translation>Los orígenes son los de la hoja '{placed}'.</translation>
</message>
<message>
<source>Other sheets, not read: {others}.</source>
<translation>Otras hojas, no leídas: {others}.</translation>
</message>
<message>
<source>Its JSON is broken ({error}).</source>
<translation>Su JSON está dañado ({error}).</translation>
</message>
<message>
<source>Mend it, or download it again.</source>
<translation>Corríjalo o descárguelo de nuevo.</translation>
</message>
<message>
<source>It is JSON but not GeoJSON: it has no 'features'.</source>
<translation>Es JSON pero no GeoJSON: no tiene 'features'.</translation>
</message>
<message>
<source>Save it as a table.</source>
<translation>Guárdelo como tabla.</translation>
</message>
<message>
<source>Its coordinates are in {crs}.</source>
<translation>Sus coordenadas están en {crs}.</translation>
</message>
<message>
<source>Give that in {CRS}.</source>
<translation>Indíquelo en {CRS}.</translation>
</message>
<message>
<source>no degree and place</source>
<translation>sin grado y lugar</translation>
</message>
<message>
<source>It is over the limit of {most_bytes} MB.</source>
<translation>Supera el límite de {most_bytes} MB.</translation>
</message>
<message>
<source>It is over the limit of {most_rows:,} rows.</source>
<translation>Supera el límite de {most_rows:,} filas.</translation>
</message>
<message>
<source>It unpacks to over the limit of {most_bytes} MB.</source>
<translation>Descomprimido supera el límite de {most_bytes} MB.</translation>
</message>
<message>
<source>Save it as CSV.</source>
<translation>Guárdelo como CSV.</translation>
</message>
<message>
<source>It is a damaged workbook or archive.</source>
<translation>Es un libro o un archivo comprimido dañado.</translation>
</message>
<message>
<source>Save it again.</source>
<translation>Guárdelo de nuevo.</translation>
</message>
<message>
<source>Its JSON has over {count:,} values, which would not fit in memory.</source>
<translation>Su JSON tiene más de {count:,} valores, que no cabrían en memoria.</translation>
</message>
<message>
<source>Split it, or ask for less.</source>
<translation>Divídalo o pida menos.</translation>
</message>
<message>
<source>a list of places and degrees</source>
<translation>una lista de lugares y grados</translation>
</message>
<message>
<source>no place with a degree</source>
<translation>no hay un lugar con su grado</translation>
</message>
<message>
<source>Its XML is nested over {deepest} deep, unlike any agency format.</source>
<translation>Su XML se anida más de {deepest} niveles, como ningún formato de agencia.</translation>
</message>
<message>
<source>Line {line} has the XML entity '{name}', and entities are never expanded.</source>
<translation>La línea {line} tiene la entidad XML '{name}', y las entidades nunca se expanden.</translation>
</message>
<message>
<source>Replace it with its text.</source>
<translation>Sustitúyala por su texto.</translation>
</message>
<message>
<source>Its XML is broken at line {lineno} ({ErrorString}).</source>
<translation>Su XML está dañado en la línea {lineno} ({ErrorString}).</translation>
</message>
<message>
<source>Mend that line, or download the file again.</source>
<translation>Corrija esa línea o descargue de nuevo el archivo.</translation>
</message>
<message>
<source>the list gives another origin</source>
<translation>la lista da otro origen</translation>
</message>
<message>
<source>the list is of '{value}'</source>
<translation>la lista es de '{value}'</translation>
</message>
<message>
<source>the stations are {far:,.0f} km from it</source>
<translation>las estaciones están a {far:,.0f} km de él</translation>
</message>
<message>
<source>The event.xml beside the file is not used. {error}</source>
<translation>No se usa el event.xml contiguo al archivo. {error}</translation>
</message>
<message>
<source>The event.xml beside the file is not used: it is of '{theirs}', and {difference}.</source>
<translation>No se usa el event.xml contiguo al archivo: es de '{theirs}', y {difference}.</translation>
</message>
<message>
<source>The origin is that of the event.xml beside the file.</source>
<translation>El origen es el del event.xml contiguo al archivo.</translation>
</message>
<message>
<source>not in the preferred study</source>
<translation>no está en el estudio preferido</translation>
</message>
<message>
<source>Cannot open {path}: {cause}.</source>
<translation>No se puede abrir {path}: {cause}.</translation>
</message>
<message>
<source>Check its path.</source>
<translation>Revise su ruta.</translation>
</message>
<message>
<source>Spreadsheets are read through QGIS.</source>
<translation>Las hojas de cálculo se leen a través de QGIS.</translation>
</message>
<message>
<source>It is no workbook, and has no sheets.</source>
<translation>No es un libro y no tiene hojas.</translation>
</message>
<message>
<source>Leave {SHEET} empty.</source>
<translation>Deje {SHEET} en blanco.</translation>
</message>
<message>
<source>Its XML is neither ShakeMap's, QuakeML nor a map's.</source>
<translation>Su XML no es de ShakeMap, ni QuakeML, ni de un mapa.</translation>
</message>
<message>
<source>Save the data as a table.</source>
<translation>Guarde los datos como tabla.</translation>
</message>
<message>
<source>It is a ShakeMap's modelled grid, and holds no observations.</source>
<translation>Es la malla modelada de un ShakeMap, y no contiene observaciones.</translation>
</message>
<message>
<source>Give that ShakeMap's station list; {tool[importevents]} reads its origin.</source>
<translation>Indique la lista de estaciones de ese ShakeMap; {tool[importevents]} lee su origen.</translation>
</message>
<message>
<source>It holds earthquakes and no intensities.</source>
<translation>Contiene terremotos y ninguna intensidad.</translation>
</message>
<message>
<source>Use {tool[importevents]}.</source>
<translation>Use {tool[importevents]}.</translation>
</message>
<message>
<source>A gazetteer needs a name, a longitude and a latitude.</source>
<translation>Un nomenclátor necesita un nombre, una longitud y una latitud.</translation>
</message>
<message>
<source>Call its columns so.</source>
<translation>Llame así a sus columnas.</translation>
</message>
<message>
<source>line {line} of {file} cannot be read: {reason}</source>
<translation>la línea {line} de {file} no se puede leer: {reason}</translation>
</message>
<message>
<source>It holds isoseismals, which give radii and a tendency.</source>
<translation>Contiene isosistas, que dan radios y una tendencia.</translation>
</message>
<message>
<source>It holds radii of isoseismals, which give tendencies and regions.</source>
<translation>Contiene radios de isosistas, que dan tendencias y regiones.</translation>
</message>
<message>
<source>It holds epicentres alone.</source>
<translation>Contiene solo epicentros.</translation>
</message>
<message>
<source>Give it in {EVENTS}, beside reports.</source>
<translation>Délo en {EVENTS}, junto a observaciones.</translation>
</message>
<message>
<source>Points: {count:,}, of which {degrees:,} have a degree. Earthquakes: {earthquakes:,}. Rejected: {rejected:,}.</source>
<translation>Puntos: {count:,}, de los que {degrees:,} tienen grado. Terremotos: {earthquakes:,}. Rechazados: {rejected:,}.</translation>
</message>
<message>
<source>The commonest reason: {reason}</source>
<translation>El motivo más común: {reason}</translation>
</message>
<message>
<source>The points hold together better without this reading: {guess}</source>
<translation>Los puntos casan mejor sin esta lectura: {guess}</translation>
</message>
<message>
<source>It can be read in two ways. {guess} The points are then around {there}, and otherwise around {here}.</source>
<translation>Se puede leer de dos maneras. {guess} Los puntos quedan entonces en torno a {there}, y si no, en torno a {here}.</translation>
</message>
<message>
<source>There are no stations in it.</source>
<translation>No contiene estaciones.</translation>
</message>
<message>
<source>Download it again once there are reports.</source>
<translation>Descárguelo de nuevo cuando haya observaciones.</translation>
</message>
<message>
<source>Kinds: {names}.</source>
<translation>Tipos: {names}.</translation>
</message>
<message>
<source>It repeats no epicentre on its rows, so {name} does nothing.</source>
<translation>No repite ningún epicentro en sus filas, así que {name} no hace nada.</translation>
</message>
<message>
<source>Leave that empty.</source>
<translation>Déjelo en blanco.</translation>
</message>
<message>
<source>It holds only instruments ({count} stations) and no felt observations.</source>
<translation>Contiene solo instrumentos ({count} estaciones) y ninguna observación macrosísmica.</translation>
</message>
<message>
<source>Choose the file with the macroseismic data.</source>
<translation>Elija el archivo con los datos macrosísmicos.</translation>
</message>
<message>
<source>Every point is at one place. Are these the epicentre's coordinates?</source>
<translation>Todos los puntos están en un lugar. ¿Son las coordenadas del epicentro?</translation>
</message>
<message>
<source>The file's origins are left out. {error}</source>
<translation>Se omiten los orígenes del archivo. {error}</translation>
</message>
<message>
<source>line {line} ({reason})</source>
<translation>línea {line} ({reason})</translation>
</message>
<message>
<source>Origins left out: {lines}.</source>
<translation>Orígenes omitidos: {lines}.</translation>
</message>
<message>
<source>The origins have no {role}. {cause}</source>
<translation>Los orígenes no tienen {role}. {cause}</translation>
</message>
<message>
<source>No column names the earthquake, so the dates tell {count:,} apart.</source>
<translation>Ninguna columna nombra el terremoto, así que las fechas distinguen {count:,}.</translation>
</message>
<message>
<source>Several earthquakes share each of {names}, and are told apart by date and origin.</source>
<translation>Varios terremotos comparten cada uno de {names}, y se distinguen por fecha y origen.</translation>
</message>
<message>
<source>It holds isoseismals, not points.</source>
<translation>Contiene isosistas, no puntos.</translation>
</message>
<message>
<source>Give it to {tool[study]} or to {tool[isoseismalradii]}.</source>
<translation>Déselo a {tool[study]} o a {tool[isoseismalradii]}.</translation>
</message>
<message>
<source>'{lon}' and '{lat}'</source>
<translation>'{lon}' y '{lat}'</translation>
</message>
<message>
<source>The sites could be at any of {named}.</source>
<translation>Los sitios podrían estar en cualquiera de {named}.</translation>
</message>
<message>
<source>Name or number theirs in {LON_COLUMN} and {LAT_COLUMN}.</source>
<translation>Indique las suyas, por nombre o número, en {LON_COLUMN} y {LAT_COLUMN}.</translation>
</message>
<message>
<source>Give their coordinates or a {REGION_COLUMN}, or a {GAZETTEER} that has them.</source>
<translation>Dé sus coordenadas o una {REGION_COLUMN}, o, en {GAZETTEER}, un archivo que los tenga.</translation>
</message>
<message>
<source>the gazetteer has no place of that name</source>
<translation>el nomenclátor no tiene ningún lugar de ese nombre</translation>
</message>
<message>
<source>its place is in doubt: {names}</source>
<translation>su lugar es dudoso: {names}</translation>
</message>
<message>
<source>{count:,} reports were placed by their names, and {lost:,} could not be.</source>
<translation>Observaciones situadas por su nombre: {count:,}; sin situar: {lost:,}.</translation>
</message>
<message>
<source>Among the strongest, these have no place: {names}.</source>
<translation>Entre las más fuertes, estas no tienen lugar: {names}.</translation>
</message>
<message>
<source>In the gazetteer, {faults}.</source>
<translation>En el nomenclátor, {faults}.</translation>
</message>
<message>
<source>the gazetteer has no place of that name in {areas}</source>
<translation>el nomenclátor no tiene ningún lugar de ese nombre en {areas}</translation>
</message>
<message>
<source>It has names and no coordinates, and none of the names can be placed: {names}.</source>
<translation>Tiene nombres y no coordenadas, y ningún nombre se puede situar: {names}.</translation>
</message>
<message>
<source>Latitude and longitude look swapped.</source>
<translation>Latitud y longitud parecen intercambiadas.</translation>
</message>
<message>
<source>If so, name them the other way round in {LON_COLUMN} and {LAT_COLUMN}.</source>
<translation>Si es así, indíquelas al revés en {LON_COLUMN} y {LAT_COLUMN}.</translation>
</message>
<message>
<source>line {line} (lat {lat:g}, lon {lon:g})</source>
<translation>línea {line} (lat {lat:g}, lon {lon:g})</translation>
</message>
<message>
<source>Far from all other points: {lines}.</source>
<translation>Lejos de todos los demás puntos: {lines}.</translation>
</message>
<message>
<source>Check the coordinates.</source>
<translation>Revise las coordenadas.</translation>
</message>
<message>
<source>Far from all other points, and latitude and longitude look swapped: {lines}.</source>
<translation>Lejos de todos los demás puntos, y latitud y longitud parecen intercambiadas: {lines}.</translation>
</message>
<message>
<source>The longitudes may have the wrong sign.</source>
<translation>Las longitudes pueden tener el signo cambiado.</translation>
</message>
<message>
<source>If so, change {WEST_POSITIVE}.</source>
<translation>Si es así, cambie {WEST_POSITIVE}.</translation>
</message>
<message>
<source>{share:.0%} of the points are at sea. {cause}</source>
<translation>El {share:.0%} de los puntos está en el mar. {cause}</translation>
</message>
<message>
<source>{count:,} of {total:,} places share their coordinates with others of other names.</source>
<translation>{count:,} de {total:,} lugares comparten sus coordenadas con otros de distinto nombre.</translation>
</message>
<message>
<source>Check that those are the places' own, and not their municipality's.</source>
<translation>Compruebe que son las de cada lugar, y no las de su municipio.</translation>
</message>
<message>
<source>Its {count} blocks of columns are read one under another.</source>
<translation>Sus {count} bloques de columnas se leen uno debajo de otro.</translation>
</message>
<message>
<source>If they are not alike, rename their columns.</source>
<translation>Si no son iguales, cambie el nombre de sus columnas.</translation>
</message>
<message>
<source>A second set of columns, {names}, is not read.</source>
<translation>Un segundo juego de columnas, {names}, no se lee.</translation>
</message>
<message>
<source>If it holds more reports, put them under the first.</source>
<translation>Si contiene más observaciones, póngalas debajo de las primeras.</translation>
</message>
<message>
<source>Write ? where a report has no degree.</source>
<translation>Escriba ? donde una observación no tenga grado.</translation>
</message>
<message>
<source>{count:,} of {total:,} rows have no degree.</source>
<translation>{count:,} de {total:,} filas no tienen grado.</translation>
</message>
<message>
<source>If the degrees are in another column, name it in {INTENSITY_COLUMN}.</source>
<translation>Si los grados están en otra columna, indíquela en {INTENSITY_COLUMN}.</translation>
</message>
<message>
<source>If not, rename that column.</source>
<translation>Si no, cambie el nombre de esa columna.</translation>
</message>
<message>
<source>'{name}' is in grads, of 400 to the circle.</source>
<translation>'{name}' está en grados centesimales, de 400 por círculo.</translation>
</message>
<message>
<source>'{name}' counts from {lon:.4f}.</source>
<translation>'{name}' se cuenta desde {lon:.4f}.</translation>
</message>
<message>
<source>CRS is projected, but the coordinates look like degrees.</source>
<translation>El SRC es proyectado, pero las coordenadas parecen grados.</translation>
</message>
<message>
<source>The coordinates are so small that they are read as kilometres.</source>
<translation>Las coordenadas son tan pequeñas que se leen como kilómetros.</translation>
</message>
<message>
<source>If they are metres, check {CRS}.</source>
<translation>Si son metros, compruebe {CRS}.</translation>
</message>
<message>
<source>'{name}' gives each row's UTM zone.</source>
<translation>'{name}' da el huso UTM de cada fila.</translation>
</message>
<message>
<source>If it does, call it utm_zone; if not, give it another name.</source>
<translation>Si es así, llámela utm_zone; si no, dele otro nombre.</translation>
</message>
<message>
<source>Going by its name, positive '{name}' is taken as negative.</source>
<translation>Por su nombre, un '{name}' positivo se toma como negativo.</translation>
</message>
<message>
<source>The header has {count} names for {total} fields, so the columns after '{column}' cannot be told apart and are left out.</source>
<translation>La cabecera tiene {count} nombres para {total} campos, así que las columnas tras '{column}' no se distinguen y se omiten.</translation>
</message>
<message>
<source>Complete the header to keep them.</source>
<translation>Complete la cabecera para conservarlas.</translation>
</message>
<message>
<source>its fields do not match the header: separate them with tabs</source>
<translation>sus campos no casan con la cabecera: sepárelos con tabuladores</translation>
</message>
<message>
<source>more fields than names, as if commas were both separator and decimal mark: save the file with semicolons</source>
<translation>más campos que nombres, como si la coma fuera separador y signo decimal: guarde el archivo con punto y coma</translation>
</message>
<message>
<source>the coordinate '{text}' is not a number</source>
<translation>la coordenada '{text}' no es un número</translation>
</message>
<message>
<source>no place</source>
<translation>sin lugar</translation>
</message>
<message>
<source>It is over the limit of {max_rows:,} rows.</source>
<translation>Supera el límite de {max_rows:,} filas.</translation>
</message>
<message>
<source>a comment</source>
<translation>un comentario</translation>
</message>
<message>
<source>both coordinates are zero, which stands for no position</source>
<translation>ambas coordenadas son cero, que significa sin posición</translation>
</message>
<message>
<source>Fields beyond the header are left out on lines {long}.</source>
<translation>Se omiten los campos que exceden la cabecera en las líneas {long}.</translation>
</message>
<message>
<source>Format: {format}.</source>
<translation>Formato: {format}.</translation>
</message>
<message>
<source>outside the CRS</source>
<translation>fuera del SRC</translation>
</message>
<message>
<source>It has a header and no rows.</source>
<translation>Tiene cabecera y ninguna fila.</translation>
</message>
<message>
<source>None of its {count:,} rows can be used. Line {line}: {reason}.</source>
<translation>No se puede usar ninguna de sus {count:,} [count|fila|filas]. Línea {line}: {reason}.</translation>
</message>
<message>
<source>It is far too large for a rupture.</source>
<translation>Es demasiado grande para ser una ruptura.</translation>
</message>
<message>
<source>Check the file.</source>
<translation>Revise el archivo.</translation>
</message>
<message>
<source>Ring {number} has a corner with no number.</source>
<translation>El anillo {number} tiene un vértice sin número.</translation>
</message>
<message>
<source>Fill it in.</source>
<translation>Complételo.</translation>
</message>
<message>
<source>Ring {number} has fewer than three corners.</source>
<translation>El anillo {number} tiene menos de tres vértices.</translation>
</message>
<message>
<source>Give its top and its bottom.</source>
<translation>Dé su techo y su base.</translation>
</message>
<message>
<source>Ring {number} is not on the Earth. Corners are longitude, latitude and depth in km; in a text file with latitude first, set {ORDER}.</source>
<translation>El anillo {number} no está en la Tierra. Los vértices son longitud, latitud y profundidad en km; en un archivo de texto con la latitud primero, ajuste {ORDER}.</translation>
</message>
<message>
<source>It holds a {type}.</source>
<translation>Contiene un {type}.</translation>
</message>
<message>
<source>Give it as a layer in {RUPTURES}.</source>
<translation>Délo como capa en {RUPTURES}.</translation>
</message>
<message>
<source>It is not a whole rupture.json, of polygons with depths ({error}).</source>
<translation>No es un rupture.json completo, de polígonos con profundidades ({error}).</translation>
</message>
<message>
<source>Download it again, or give it as a layer in {RUPTURES}.</source>
<translation>Descárguelo de nuevo, o délo como capa en {RUPTURES}.</translation>
</message>
<message>
<source>Line {number} is not three numbers.</source>
<translation>La línea {number} no son tres números.</translation>
</message>
<message>
<source>Write longitude, latitude and depth in km.</source>
<translation>Escriba longitud, latitud y profundidad en km.</translation>
</message>
<message>
<source>It has no corners.</source>
<translation>No tiene vértices.</translation>
</message>
<message>
<source>Write longitude, latitude and depth on each line.</source>
<translation>Escriba longitud, latitud y profundidad en cada línea.</translation>
</message>
<message>
<source>{name} fits its epicentre with either column first, at {near:.0f} and {far:.0f} km. The nearer is taken.</source>
<translation>{name} casa con su epicentro con cualquier columna primero, a {near:.0f} y {far:.0f} km. Se toma la más cercana.</translation>
</message>
<message>
<source>To choose, set {ORDER}.</source>
<translation>Para elegir, ajuste {ORDER}.</translation>
</message>
<message>
<source>{name} is read as longitude, then latitude, as in ShakeMap 4.</source>
<translation>{name} se lee como longitud y luego latitud, como en ShakeMap 4.</translation>
</message>
<message>
<source>If it is from version 3.5, set {ORDER} to lat_lon.</source>
<translation>Si es de la versión 3.5, ponga {ORDER} en lat_lon.</translation>
</message>
<message>
<source>The column '{column}' seems to split the points into {count:,} earthquakes, and they are read as one.</source>
<translation>La columna '{column}' parece dividir los puntos en {count:,} [count|terremoto|terremotos], y se leen como uno.</translation>
</message>
<message>
<source>If it does, name it in {EVENT_COLUMN}.</source>
<translation>Si es así, indíquela en {EVENT_COLUMN}.</translation>
</message>
<message>
<source>an instrument, not an observation</source>
<translation>un instrumento, no una observación</translation>
</message>
<message>
<source>'{column}' tells instruments from observers.</source>
<translation>'{column}' distingue los instrumentos de los observadores.</translation>
</message>
<message>
<source>flagged as suspect in the file</source>
<translation>marcado como dudoso en el archivo</translation>
</message>
<message>
<source>intensity '{value}' cannot be read: write I to XII as 7, 7.5, VII or VII-VIII (spreadsheets turn 7-8 into a date unless the cell is text)</source>
<translation>la intensidad '{value}' no se puede leer: escriba de I a XII como 7, 7.5, VII o VII-VIII (las hojas de cálculo convierten 7-8 en fecha si la celda no es texto)</translation>
</message>
<message>
<source>{count:,} points are on the scale {name}, which is not of twelve degrees. They have no intensity until you convert them.</source>
<translation>{count:,} [count|punto|puntos] [count|está|están] en la escala {name}, que no es de doce grados. No tienen intensidad hasta que los convierta.</translation>
</message>
<message>
<source>The decimals {names} are those that CFTI uses as codes, and are read as codes.</source>
<translation>Los decimales {names} son los que el CFTI usa como códigos, y se leen como códigos.</translation>
</message>
<message>
<source>To change that, set {DECIMAL_CODES}.</source>
<translation>Para cambiarlo, ajuste {DECIMAL_CODES}.</translation>
</message>
<message>
<source>The decimals {names} are those that AHEAD uses as codes. They are read as {meaning}.</source>
<translation>Los decimales {names} son los que AHEAD usa como códigos. Se leen como {meaning}.</translation>
</message>
<message>
<source>AHEAD's codes, not degrees: {codes}.</source>
<translation>Códigos de AHEAD, no grados: {codes}.</translation>
</message>
<message>
<source>{count:,} files have AHEAD's codes, which are not degrees.</source>
<translation>{count:,} [count|archivo|archivos] [count|tiene|tienen] códigos de AHEAD, que no son grados.</translation>
</message>
<message>
<source>Degrees such as '{text}' are read as half a degree more (+) or less (−).</source>
<translation>Grados como '{text}' se leen como medio grado más (+) o menos (−).</translation>
</message>
<message>
<source>On line {lines}, {columns} differs from that of the earthquake's other rows, which is used.</source>
<translation>En la línea {lines}, {columns} difiere del valor de las otras filas del terremoto, que es el que se usa.</translation>
</message>
<message>
<source>Check that cell.</source>
<translation>Compruebe esa celda.</translation>
</message>
<message>
<source>'{column}' is read as a latitude and then a longitude.</source>
<translation>'{column}' se lee como una latitud y después una longitud.</translation>
</message>
<message>
<source>If it is the other way round, call it lon_lat.</source>
<translation>Si es al revés, llámela lon_lat.</translation>
</message>
<message>
<source>That is no EMSC id. They look like 20170919_0000091.</source>
<translation>No es un id del EMSC. Son como 20170919_0000091.</translation>
</message>
<message>
<source>Its origin is left out. {error}</source>
<translation>Se omite su origen. {error}</translation>
</message>
<message>
<source>Intensities as corrected by Bossu et al. (2016).</source>
<translation>Intensidades corregidas según Bossu et al. (2016).</translation>
</message>
<message>
<source>None of its testimonies has an intensity.</source>
<translation>Ninguno de sus testimonios tiene intensidad.</translation>
</message>
<message>
<source>{count:,} witnesses are averaged in {total:,} cells of {cell_km:g} km.</source>
<translation>{count:,} testigos se promedian en {total:,} [total|celda|celdas] de {cell_km:g} km.</translation>
</message>
<message>
<source>{count:,} witnesses have no intensity.</source>
<translation>{count:,} testigos no tienen intensidad.</translation>
</message>
<message>
<source>The reply is not QuakeML.</source>
<translation>La respuesta no es QuakeML.</translation>
</message>
<message>
<source>Try again later.</source>
<translation>Inténtelo más tarde.</translation>
</message>
<message>
<source>The service has no intensity points for it.</source>
<translation>El servicio no tiene puntos de intensidad de él.</translation>
</message>
<message>
<source>'{text}' is no date from the year 1000.</source>
<translation>'{text}' no es una fecha desde el año 1000.</translation>
</message>
<message>
<source>Write 1755, 1755-11 or 1755-11-01.</source>
<translation>Escriba 1755, 1755-11 o 1755-11-01.</translation>
</message>
<message>
<source>The service repeats a page, so the list would be cut short.</source>
<translation>El servicio repite una página, así que la lista quedaría incompleta.</translation>
</message>
<message>
<source>Narrow the search.</source>
<translation>Acote la búsqueda.</translation>
</message>
<message>
<source>The reply is cut short, or not what was asked for.</source>
<translation>La respuesta está incompleta o no es lo pedido.</translation>
</message>
<message>
<source>Cannot import the reply. {error}</source>
<translation>No se puede importar la respuesta. {error}</translation>
</message>
<message>
<source>The USGS has no Did You Feel It? points for it.</source>
<translation>El USGS no tiene puntos de Did You Feel It? de él.</translation>
</message>
<message>
<source>Its rupture is left out. {error}</source>
<translation>Se omite su ruptura. {error}</translation>
</message>
<message>
<source>{name} arrived cut short or changed.</source>
<translation>{name} llegó incompleto o alterado.</translation>
</message>
<message>
<source>Try again.</source>
<translation>Inténtelo de nuevo.</translation>
</message>
<message>
<source>There are too few points: Boxer takes 3 within 1.5 degrees of the strongest.</source>
<translation>Hay muy pocos puntos: Boxer necesita 3 a menos de 1,5 grados del más fuerte.</translation>
</message>
<message>
<source>The depth is mostly the prior, {low:g} to {high:g} km: the intensities say little of it.</source>
<translation>La profundidad es sobre todo la a priori, de {low:g} a {high:g} km: las intensidades dicen poco de ella.</translation>
</message>
<message>
<source>The depth presses on a limit of {low:g} to {high:g} km, so it may lie beyond.</source>
<translation>La profundidad topa con un límite de {low:g} a {high:g} km, así que puede estar más allá.</translation>
</message>
<message>
<source>The least depth must be above 0 and below the greatest.</source>
<translation>La profundidad mínima debe ser mayor que 0 y menor que la máxima.</translation>
</message>
<message>
<source>Check both.</source>
<translation>Revise ambas.</translation>
</message>
<message>
<source>There are too few points: a depth takes two different degrees.</source>
<translation>Hay muy pocos puntos: una profundidad requiere dos grados distintos.</translation>
</message>
<message>
<source>The law '{law}' cannot give a depth.</source>
<translation>La ley '{law}' no puede dar una profundidad.</translation>
</message>
<message>
<source>Choose laws of magnitude and of hypocentral distance.</source>
<translation>Elija leyes de magnitud y de distancia hipocentral.</translation>
</message>
<message>
<source>'{value}' is no {role}</source>
<translation>'{value}' no vale como {role}</translation>
</message>
<message>
<source>its bottom is not below its top</source>
<translation>su base no está por debajo de su techo</translation>
</message>
<message>
<source>{count:,} [count|report|reports] from where the law gives no shaking [count|has|have] no part in the verdict.</source>
<translation>Observaciones de donde la ley no prevé sacudida, que no cuentan en el veredicto: {count:,}.</translation>
</message>
<message>
<source>The verdict depends on the {count:,} places within {km:g} km of an edge: counted on the other side, they make it '{verdict}'.</source>
<translation>El veredicto depende de las {count:,} localidades a menos de {km:g} km de un borde: contadas al otro lado, lo dejan en '{verdict}'.</translation>
</message>
<message>
<source>To choose, set {EDGE_KM}.</source>
<translation>Para elegir, ajuste {EDGE_KM}.</translation>
</message>
<message>
<source>{BAND_STEP} {step:g} gives {count:,} bands.</source>
<translation>{BAND_STEP} {step:g} da {count:,} bandas.</translation>
</message>
<message>
<source>Raise it.</source>
<translation>Auméntelo.</translation>
</message>
<message>
<source>amplifies</source>
<translation>amplifica</translation>
</message>
<message>
<source>attenuates</source>
<translation>atenúa</translation>
</message>
<message>
<source>cannot tell</source>
<translation>no se sabe</translation>
</message>
<message>
<source>the effect of the ground cannot be told from that of distance</source>
<translation>el efecto del terreno no se distingue del de la distancia</translation>
</message>
<message>
<source>The data cannot tell whether the basins amplify: {reason}.</source>
<translation>Los datos no permiten saber si las cuencas amplifican: {reason}.</translation>
</message>
<message>
<source>{contrast:+.2f} degrees against the ground outside (95 % interval {low:+.2f} to {high:+.2f})</source>
<translation>{contrast:+.2f} grados respecto al terreno exterior (intervalo del 95 %: {low:+.2f} a {high:+.2f})</translation>
</message>
<message>
<source>No basin effect is found: taken together, the basins differ by {figures}. An effect of {least:.2f} degrees or more would have been seen.</source>
<translation>No se halla efecto de cuenca: en conjunto, las cuencas difieren en {figures}. Se habría visto un efecto de {least:.2f} grados o más.</translation>
</message>
<message>
<source>The basins amplify: taken together, they differ by {figures}.</source>
<translation>Las cuencas amplifican: en conjunto, difieren en {figures}.</translation>
</message>
<message>
<source>The basins shake less than their surroundings: they differ by {figures}.</source>
<translation>Las cuencas tiemblan menos que su entorno: difieren en {figures}.</translation>
</message>
<message>
<source>no point lies outside the basins</source>
<translation>ningún punto cae fuera de las cuencas</translation>
</message>
<message>
<source>no point lies inside the basins</source>
<translation>ningún punto cae dentro de las cuencas</translation>
</message>
<message>
<source>the law is held at an end of the scale at {held:.0%} of the sites, so does not suit</source>
<translation>la ley topa con un extremo de la escala en el {held:.0%} de los sitios, así que no es adecuada</translation>
</message>
<message>
<source>there are too few sites, {within:,} inside and {beyond:,} outside</source>
<translation>hay muy pocos sitios, {within:,} dentro y {beyond:,} fuera</translation>
</message>
<message>
<source>{like_distance}, since hardly any site outside is as near or as far</source>
<translation>{like_distance}, pues casi ningún sitio exterior está igual de cerca o de lejos</translation>
</message>
<message>
<source>one of {among:,} basins could differ this much by chance</source>
<translation>una entre {among:,} [among|cuenca|cuencas] podría diferir tanto por azar</translation>
</message>
<message>
<source>only an effect of {least:.1f} degrees or more would be seen</source>
<translation>solo se vería un efecto de {least:.1f} grados o más</translation>
</message>
<message>
<source>an effect of {end:+.2f} degrees is within the interval</source>
<translation>un efecto de {end:+.2f} grados cabe en el intervalo</translation>
</message>
<message>
<source>That variogram makes the surface swing from {low:.3g} to {high:.3g}, far beyond the data.</source>
<translation>Ese variograma hace oscilar la superficie de {low:.3g} a {high:.3g}, mucho más que los datos.</translation>
</message>
<message>
<source>Raise {NUGGET}, or leave it empty.</source>
<translation>Aumente {NUGGET} o déjelo en blanco.</translation>
</message>
<message>
<source>The map shows this misfit of the law as if it were ground.</source>
<translation>El mapa muestra este desajuste de la ley como si fuera terreno.</translation>
</message>
<message>
<source>Tick {REMOVE_TREND}.</source>
<translation>Marque {REMOVE_TREND}.</translation>
</message>
<message>
<source>The residuals have a trend, of {span:.1f} degrees, with distance or between earthquakes. {advice}</source>
<translation>Los residuos tienen una deriva, de {span:.1f} grados, con la distancia o entre terremotos. {advice}</translation>
</message>
<message>
<source>The residuals are off by {level:+.1f} as a whole. {advice}</source>
<translation>Los residuos se desvían {level:+.1f} en conjunto. {advice}</translation>
</message>
<message>
<source>The surface predicts a report left out no better than the plain mean does, so its pattern may be noise.</source>
<translation>La superficie no predice una observación excluida mejor que la simple media, así que su patrón puede ser ruido.</translation>
</message>
<message>
<source>With only {sites} points the variogram, and so every error, is uncertain.</source>
<translation>Con solo {sites} [sites|punto|puntos], el variograma, y con él todo error, es incierto.</translation>
</message>
<message>
<source>The values show almost no spatial correlation: kriging gives a flat surface.</source>
<translation>Los valores apenas muestran correlación espacial: el krigeado da una superficie plana.</translation>
</message>
<message>
<source>The basin drift needs points both inside and outside {BASINS}; it is left out.</source>
<translation>La deriva de cuenca necesita puntos dentro y fuera de {BASINS}; se omite.</translation>
</message>
<message>
<source>Stray sites beyond the map: {far:,}. They are used; {EXTENT} shows them.</source>
<translation>Sitios sueltos fuera del mapa: {far:,}. Se usan; {EXTENT} los muestra.</translation>
</message>
<message>
<source>The whole surface is blank: no cell is near a point.</source>
<translation>Toda la superficie está en blanco: ninguna celda está cerca de un punto.</translation>
</message>
<message>
<source>Check {EXTENT} and {CELL_KM}.</source>
<translation>Revise {EXTENT} y {CELL_KM}.</translation>
</message>
<message>
<source>Too few points in the swath have differing slopes for a correlation.</source>
<translation>Muy pocos puntos de la franja tienen pendientes distintas para una correlación.</translation>
</message>
<message>
<source>r = {pearson:+.2f}, Spearman {spearman:+.2f}, p = {p_value:.3f}</source>
<translation>r = {pearson:+.2f}; Spearman {spearman:+.2f}; p = {p_value:.3f}</translation>
</message>
<message>
<source>The residuals show no clear correlation with slope ({figures}).</source>
<translation>Los residuos no muestran correlación clara con la pendiente ({figures}).</translation>
</message>
<message>
<source>The residuals are higher on flatter ground ({figures}).</source>
<translation>Los residuos son mayores en terreno más llano ({figures}).</translation>
</message>
<message>
<source>The residuals are higher on steeper ground ({figures}).</source>
<translation>Los residuos son mayores en terreno más escarpado ({figures}).</translation>
</message>
<message>
<source>{LINE} has no length.</source>
<translation>{LINE} no tiene longitud.</translation>
</message>
<message>
<source>Draw it across the area of interest.</source>
<translation>Trácela a través del área de interés.</translation>
</message>
<message>
<source>No point lies in the swath; the nearest is {min:.1f} km from the line.</source>
<translation>Ningún punto cae en la franja; el más cercano está a {min:.1f} km de la línea.</translation>
</message>
<message>
<source>Widen {SWATH_KM}, or move {LINE}.</source>
<translation>Amplíe {SWATH_KM} o mueva {LINE}.</translation>
</message>
<message>
<source>At {clipped:,} of {count:,} points the law reaches an end of the scale, and the prediction is held at I or XII.</source>
<translation>En {clipped:,} de {count:,} puntos la ley llega a un extremo de la escala, y la predicción se fija en I o XII.</translation>
</message>
<message>
<source>Check that it suits these earthquakes.</source>
<translation>Compruebe que es adecuada para estos terremotos.</translation>
</message>
<message>
<source>{single:,} events have one point, whose residual is therefore zero.</source>
<translation>{single:,} [single|evento|eventos] [single|tiene|tienen] un solo punto, cuyo residuo es por tanto cero.</translation>
</message>
<message>
<source>Site terms need the residuals of several earthquakes, and there is only one.</source>
<translation>Los términos de sitio requieren residuos de varios terremotos, y solo hay uno.</translation>
</message>
<message>
<source>Set {EVENT_FIELD}; for one earthquake, use {tool[interpolateresiduals]}.</source>
<translation>Ajuste {EVENT_FIELD}; para un terremoto, use {tool[interpolateresiduals]}.</translation>
</message>
<message>
<source>Too few sites were reported in more than one earthquake to tell site terms from noise.</source>
<translation>Muy pocos sitios tienen datos de más de un terremoto para distinguir sus términos del ruido.</translation>
</message>
<message>
<source>Raise {SITE_KM}, give {SITE_FIELD} or {BASINS}, or add earthquakes.</source>
<translation>Aumente {SITE_KM}, dé {SITE_FIELD} o {BASINS}, o añada terremotos.</translation>
</message>
<message>
<source>No point lies outside {BASINS}, so there is nothing to compare.</source>
<translation>Ningún punto cae fuera de {BASINS}, así que no hay con qué comparar.</translation>
</message>
<message>
<source>Isoseismal {degree} is closed across a gap of {gap:.3g} km.</source>
<translation>La isosista {degree} se cierra salvando un hueco de {gap:.3g} km.</translation>
</message>
<message>
<source>{area:.0%} of the ground inside {degree} is a hole that no higher degree fills, and is not counted.</source>
<translation>El {area:.0%} del terreno dentro de {degree} es un hueco que no llena ningún grado mayor, y no se cuenta.</translation>
</message>
<message>
<source>Isoseismal {degree} covers under a quarter of the circle, so it has no radius.</source>
<translation>La isosista {degree} cubre menos de un cuarto del círculo, así que no tiene radio.</translation>
</message>
<message>
<source>Isoseismal {degree} is open, and is measured on the {share:.0%} of the circle that it covers.</source>
<translation>La isosista {degree} es abierta, y se mide en el {share:.0%} del círculo que cubre.</translation>
</message>
<message>
<source>Isoseismal {degree} encloses no ground, so it has no radius.</source>
<translation>La isosista {degree} no encierra terreno, así que no tiene radio.</translation>
</message>
<message>
<source>Isoseismal {degree} is an open line (its ends are {gap:.3g} km apart), so it has no radius.</source>
<translation>La isosista {degree} es una línea abierta (sus extremos distan {gap:.3g} km), así que no tiene radio.</translation>
</message>
<message>
<source>{count} classified events are too few to draw regions: choosing a bandwidth takes {fewest_events}.</source>
<translation>{count} eventos clasificados son muy pocos para trazar regiones: elegir un ancho de banda requiere {fewest_events}.</translation>
</message>
<message>
<source>Give {ZONES} or {BANDWIDTH_KM}.</source>
<translation>Dé {ZONES} o {BANDWIDTH_KM}.</translation>
</message>
<message>
<source>{count:,} of {total:,} rows have an Mw. {citation}.</source>
<translation>{count:,} de {total:,} filas tienen Mw. {citation}.</translation>
</message>
<message>
<source>No Mw for {rows}: {note}.</source>
<translation>Sin Mw para {rows}: {note}.</translation>
</message>
<message>
<source>Cannot download {keys}. {error}</source>
<translation>No se puede descargar {keys}. {error}</translation>
</message>
<message>
<source>{layer} comes from {others}.</source>
<translation>{layer} procede de {others}.</translation>
</message>
<message>
<source>Set {SERVICE} to that.</source>
<translation>Ponga eso en {SERVICE}.</translation>
</message>
<message>
<source>{layer} has no id in {rows}.</source>
<translation>{layer} no tiene id en {rows}.</translation>
</message>
<message>
<source>Give earthquakes in {EVENTS}, or their ids in {EVENT_ID}.</source>
<translation>Dé terremotos en {EVENTS}, o sus id en {EVENT_ID}.</translation>
</message>
<message>
<source>{START} is after {END}.</source>
<translation>{START} es posterior a {END}.</translation>
</message>
<message>
<source>Swap them.</source>
<translation>Intercámbielos.</translation>
</message>
<message>
<source>{count:,} earthquakes have intensities.</source>
<translation>{count:,} [count|terremoto|terremotos] [count|tiene|tienen] intensidades.</translation>
</message>
<message>
<source>{title} lists no such earthquake.</source>
<translation>{title} no lista ningún terremoto así.</translation>
</message>
<message>
<source>Widen the search.</source>
<translation>Amplíe la búsqueda.</translation>
</message>
<message>
<source>Give a rupture file in {INPUT}, or a {FOLDER} that holds some.</source>
<translation>Dé un archivo de ruptura en {INPUT}, o en {FOLDER} una carpeta que los contenga.</translation>
</message>
<message>
<source>{EVENT_ID} names one earthquake, and there are {count} files.</source>
<translation>{EVENT_ID} nombra un terremoto, y hay {count} [count|archivo|archivos].</translation>
</message>
<message>
<source>None of the {count} files is a rupture. The log says why.</source>
<translation>Ninguno de los {count} archivos es una ruptura. El registro dice por qué.</translation>
</message>
<message>
<source>Name a law in {LAW} or {LAW_FILE}, or give {ZONES}; one of them.</source>
<translation>Nombre una ley en {LAW} o {LAW_FILE}, o dé {ZONES}; solo una cosa.</translation>
</message>
<message>
<source>I0 is taken from the engine's Mw through mb, by Johnston (1996) and López Casado et al. (2000).</source>
<translation>I0 se obtiene de la Mw del motor a través de mb, según Johnston (1996) y López Casado et al. (2000).</translation>
</message>
<message>
<source>To use another relation, see the folder's README.md.</source>
<translation>Para usar otra relación, vea el README.md de la carpeta.</translation>
</message>
<message>
<source>A rupture's size follows from a magnitude.</source>
<translation>El tamaño de una ruptura se deduce de una magnitud.</translation>
</message>
<message>
<source>For I0, choose another {DISTANCE}.</source>
<translation>Para I0, cambie {DISTANCE}.</translation>
</message>
<message>
<source>σ = {sigma:.3f}; leave-one-event-out rms = {cv_rmse:.3f}.</source>
<translation>σ = {sigma:.3f}; rms excluyendo cada evento = {cv_rmse:.3f}.</translation>
</message>
<message>
<source>There is no region '{wanted}'.</source>
<translation>No hay región '{wanted}'.</translation>
</message>
<message>
<source>Set {REGION} to one of {sets}.</source>
<translation>Ponga en {REGION} una de {sets}.</translation>
</message>
<message>
<source>Region {name}: {warning}</source>
<translation>Región {name}: {warning}</translation>
</message>
<message>
<source>There are too few records to fit γ: some earthquakes must be recorded at several distances at one frequency.</source>
<translation>Hay muy pocos registros para ajustar γ: algunos terremotos deben registrarse a varias distancias en una frecuencia.</translation>
</message>
<message>
<source>Check {EVENT_FIELD}, or add records.</source>
<translation>Revise {EVENT_FIELD} o añada registros.</translation>
</message>
<message>
<source>{OUTPUT_LAW} is not written, since region {wanted} has no PSA relation.</source>
<translation>No se escribe {OUTPUT_LAW}, pues la región {wanted} no tiene relación de PSA.</translation>
</message>
<message>
<source>no positive {lower}</source>
<translation>{lower} sin valor positivo</translation>
</message>
<message>
<source>no event</source>
<translation>evento ausente</translation>
</message>
<message>
<source>{OUTPUT} is written as PDF or PNG, or SVG or TIFF.</source>
<translation>{OUTPUT} se escribe como PDF o PNG, o SVG o TIFF.</translation>
</message>
<message>
<source>End its name in .pdf, .png, .svg or .tif.</source>
<translation>Termine su nombre en .pdf, .png, .svg o .tif.</translation>
</message>
<message>
<source>The laws take different kinds of size, or give different quantities.</source>
<translation>Unas leyes toman una magnitud y otras I0, o dan cantidades distintas.</translation>
</message>
<message>
<source>Plot one kind at a time.</source>
<translation>Represente un tipo cada vez.</translation>
</message>
<message>
<source>Give {POINTS} or {RADII}; not both.</source>
<translation>Dé {POINTS} o {RADII}; no ambos.</translation>
</message>
<message>
<source>{SIZES} takes at most {most}.</source>
<translation>{SIZES} admite como mucho {most}.</translation>
</message>
<message>
<source>Radii go with laws of I0.</source>
<translation>Los radios van con leyes de I0.</translation>
</message>
<message>
<source>Choose those in {LAWS}.</source>
<translation>Elíjalas en {LAWS}.</translation>
</message>
<message>
<source>no I0</source>
<translation>I0 ausente</translation>
</message>
<message>
<source>no radii</source>
<translation>radios ausentes</translation>
</message>
<message>
<source>{law}: rms {rms:.3f}, bias {bias:+.3f}</source>
<translation>{law}: rms {rms:.3f}, sesgo {bias:+.3f}</translation>
</message>
<message>
<source>Some of the laws take a magnitude and some I0.</source>
<translation>Unas leyes toman una magnitud y otras I0.</translation>
</message>
<message>
<source>Give the magnitude in {EVENTS_SIZE_FIELD} and I0 in {EVENTS_I0_FIELD}, or rank one kind at a time.</source>
<translation>Dé la magnitud en {EVENTS_SIZE_FIELD} e I0 en {EVENTS_I0_FIELD}, u ordene un tipo cada vez.</translation>
</message>
<message>
<source>No earthquake has both a magnitude and I0.</source>
<translation>Ningún terremoto tiene a la vez magnitud e I0.</translation>
</message>
<message>
<source>Rank one kind at a time.</source>
<translation>Ordene un tipo cada vez.</translation>
</message>
<message>
<source>{CORRECTIONS} are in degrees, and the law gives PSA.</source>
<translation>{CORRECTIONS} están en grados, y la ley da PSA.</translation>
</message>
<message>
<source>Leave them out.</source>
<translation>Omítalas.</translation>
</message>
<message>
<source>{THRESHOLD} is {threshold:g}.</source>
<translation>{THRESHOLD} es {threshold:g}.</translation>
</message>
<message>
<source>Give a degree from 1 to 12.</source>
<translation>Dé un grado de 1 a 12.</translation>
</message>
<message>
<source>The prediction reaches none of the levels, so there are no isoseismals.</source>
<translation>La predicción no alcanza ningún nivel, así que no hay isosistas.</translation>
</message>
<message>
<source>Level {max:g} reaches beyond {farthest_km:,.0f} km and is not drawn.</source>
<translation>El nivel {max:g} llega más allá de {farthest_km:,.0f} km y no se dibuja.</translation>
</message>
<message>
<source>Laws that suit and use depth: {names}.</source>
<translation>Leyes adecuadas que usan la profundidad: {names}.</translation>
</message>
<message>
<source>{WEIGHTS} needs {count} positive numbers, one for each law or file.</source>
<translation>{WEIGHTS} necesita {count} números positivos, uno por ley o archivo.</translation>
</message>
<message>
<source>These lack a date, a place or a magnitude, and are not exported: {names}.</source>
<translation>A estos les falta la fecha, el lugar o la magnitud, y no se exportan: {names}.</translation>
</message>
<message>
<source>{INSTRUMENTAL} cannot be evaluated: {cause}</source>
<translation>{INSTRUMENTAL} no se puede evaluar: {cause}</translation>
</message>
<message>
<source>Check it against the fields of {EVENTS}.</source>
<translation>Compárela con los campos de {EVENTS}.</translation>
</message>
<message>
<source>A length follows from a magnitude, and '{id}' takes I0.</source>
<translation>Una longitud se deduce de una magnitud, y '{id}' toma I0.</translation>
</message>
<message>
<source>The intensities give no azimuth.</source>
<translation>Las intensidades no dan acimut.</translation>
</message>
<message>
<source>The azimuth is not significant (p = {p_value:.2f}).</source>
<translation>El acimut no es significativo (p = {p_value:.2f}).</translation>
</message>
<message>
<source>These cannot be drawn, and are skipped: {skipped}.</source>
<translation>Estas no se pueden dibujar, y se omiten: {skipped}.</translation>
</message>
<message>
<source>{LAYERS} has no layer with a geometry.</source>
<translation>{LAYERS} no tiene ninguna capa con geometría.</translation>
</message>
<message>
<source>Choose those to draw.</source>
<translation>Elija las que dibujar.</translation>
</message>
<message>
<source>no group</source>
<translation>grupo ausente</translation>
</message>
<message>
<source>Group {name}</source>
<translation>Grupo {name}</translation>
</message>
<message>
<source>groups</source>
<translation>grupos</translation>
</message>
<message>
<source>No group can be fitted. {reasons}</source>
<translation>No se puede ajustar ningún grupo. {reasons}</translation>
</message>
<message>
<source>Merge groups.</source>
<translation>Una grupos.</translation>
</message>
<message>
<source>{DEM} has no value anywhere along {LINE}.</source>
<translation>{DEM} no tiene valor en ningún punto de {LINE}.</translation>
</message>
<message>
<source>Check their extents and CRSs.</source>
<translation>Revise sus extensiones y sus SRC.</translation>
</message>
<message>
<source>{DEM} gives no slope at {missing:,} of {count:,} points.</source>
<translation>{DEM} no da pendiente en {missing:,} de {count:,} puntos.</translation>
</message>
<message>
<source>{count:,} of {total:,} points are in the swath.</source>
<translation>{count:,} de {total:,} puntos están en la franja.</translation>
</message>
<message>
<source>{layer} has {count} separate lines.</source>
<translation>{layer} tiene {count} líneas separadas.</translation>
</message>
<message>
<source>no site</source>
<translation>sitio ausente</translation>
</message>
<message>
<source>{known:,} of {count:,} have a term. One report scatters by {noise:.2f}.</source>
<translation>{known:,} de {count:,} tienen término. Una observación se dispersa {noise:.2f}.</translation>
</message>
<message>
<source>{OUTPUT} is inside {FOLDER}, and would be read as data.</source>
<translation>{OUTPUT} está dentro de {FOLDER}, y se leería como datos.</translation>
</message>
<message>
<source>Choose another.</source>
<translation>Elija otra.</translation>
</message>
<message>
<source>the study</source>
<translation>el estudio</translation>
</message>
<message>
<source>There is not enough memory.</source>
<translation>No hay memoria suficiente.</translation>
</message>
<message>
<source>Use fewer points. Or raise {CELL_KM}.</source>
<translation>Use menos puntos. O aumente {CELL_KM}.</translation>
</message>
<message>
<source>auto: the law that suits each earthquake's place, size and data</source>
<translation>auto: la ley adecuada al lugar, magnitud y datos de cada terremoto</translation>
</message>
<message>
<source>{EXTENT} is empty, or not on the Earth.</source>
<translation>{EXTENT} está vacía o no está en la Tierra.</translation>
</message>
<message>
<source>Write it as WEST,EAST,SOUTH,NORTH [EPSG:4326].</source>
<translation>Escríbala como OESTE,ESTE,SUR,NORTE [EPSG:4326].</translation>
</message>
<message>
<source>Cannot open the layer of {name}.</source>
<translation>No se puede abrir la capa de {name}.</translation>
</message>
<message>
<source>{layer} has no field 'term'.</source>
<translation>{layer} no tiene el campo 'term'.</translation>
</message>
<message>
<source>Use the output of {tool[sitecorrections]}.</source>
<translation>Use la salida de {tool[sitecorrections]}.</translation>
</message>
<message>
<source>no term</source>
<translation>término ausente</translation>
</message>
<message>
<source>{EPICENTRE} is not on the Earth.</source>
<translation>{EPICENTRE} no está en la Tierra.</translation>
</message>
<message>
<source>Write it as LON,LAT [EPSG:4326].</source>
<translation>Escríbalo como LON,LAT [EPSG:4326].</translation>
</message>
<message>
<source>{EPICENTRE} looks like degrees, and is read in the units of {authid}.</source>
<translation>{EPICENTRE} parece estar en grados, y se lee en las unidades de {authid}.</translation>
</message>
<message>
<source>If it is longitude and latitude, add [EPSG:4326] after it.</source>
<translation>Si es longitud y latitud, añada [EPSG:4326] detrás.</translation>
</message>
<message>
<source>Epicentre: longitude {lon:.4f}, latitude {lat:.4f}.</source>
<translation>Epicentro: longitud {lon:.4f}, latitud {lat:.4f}.</translation>
</message>
<message>
<source>Give a file in {INPUT}, or a folder in {FOLDER}.</source>
<translation>Dé un archivo en {INPUT}, o una carpeta en {FOLDER}.</translation>
</message>
<message>
<source>Cannot open {missing}: there is no such file.</source>
<translation>No se puede abrir {missing}: no existe ese archivo.</translation>
</message>
<message>
<source>CRS '{value}' is not known.</source>
<translation>El SRC '{value}' se desconoce.</translation>
</message>
<message>
<source>Write it as EPSG:3763.</source>
<translation>Escríbalo como EPSG:3763.</translation>
</message>
<message>
<source>Law: {law} ({name}), whose size is {size}.</source>
<translation>Ley: {law} ({name}), cuya magnitud es {size}.</translation>
</message>
<message>
<source>Expected counts allow for nothing below degree {least:g} being in the data.</source>
<translation>Los recuentos esperados tienen en cuenta que los datos no bajan del grado {least:g}.</translation>
</message>
<message>
<source>No classified earthquake is near {lon:.2f}, {lat:.2f}, so the nearest region's weights are used there.</source>
<translation>No hay ningún terremoto clasificado cerca de {lon:.2f}, {lat:.2f}, así que allí se usan los pesos de la región más próxima.</translation>
</message>
<message>
<source>The epicentre {ids} at {lon:.2f}, {lat:.2f} lies in no zone of {layer}.</source>
<translation>El epicentro {ids} en {lon:.2f}; {lat:.2f} no cae en ninguna zona de {layer}.</translation>
</message>
<message>
<source>Extend a zone, or leave {ZONES} empty and choose a {LAW}.</source>
<translation>Amplíe una zona, o deje {ZONES} en blanco y elija una {LAW}.</translation>
</message>
<message>
<source>Weights from very high to very low, at the first epicentre: {weights}.</source>
<translation>Pesos de muy alta a muy baja, en el primer epicentro: {weights}.</translation>
</message>
<message>
<source>{layer} lacks p_vhigh to p_vlow.</source>
<translation>A {layer} le faltan de p_vhigh a p_vlow.</translation>
</message>
<message>
<source>Use the output of {tool[regionalise]}.</source>
<translation>Use la salida de {tool[regionalise]}.</translation>
</message>
<message>
<source>{layer} has no usable weights in {rows}.</source>
<translation>{layer} no tiene pesos utilizables en {rows}.</translation>
</message>
<message>
<source>Fill them in.</source>
<translation>Complételos.</translation>
</message>
<message>
<source>It is an archive, not an XLSX or ODS workbook.</source>
<translation>Es un archivo comprimido, no un libro XLSX u ODS.</translation>
</message>
<message>
<source>It cannot be read as {driver} ({error}).</source>
<translation>No se puede leer como {driver} ({error}).</translation>
</message>
<message>
<source>{name} declares the unit '{unit}', which is not known, and is read as metres.</source>
<translation>{name} declara la unidad '{unit}', que se desconoce, y se lee en metros.</translation>
</message>
<message>
<source>{name} declares its heights in {unit}; they are converted to metres.</source>
<translation>{name} declara sus altitudes en {unit}; se convierten a metros.</translation>
</message>
<message>
<source>{name} is not a raster that can be read.</source>
<translation>{name} no es un ráster legible.</translation>
</message>
<message>
<source>Choose one, such as a GeoTIFF.</source>
<translation>Elija uno, como un GeoTIFF.</translation>
</message>
<message>
<source>{name} ('{title}') has no CRS, so it is taken as WGS84.</source>
<translation>{name} ('{title}') no tiene SRC, así que se toma como WGS84.</translation>
</message>
<message>
<source>{name} ('{title}') does not lie on the Earth.</source>
<translation>{name} ('{title}') no está en la Tierra.</translation>
</message>
<message>
<source>Give the units in {BASINS} or in {UNITS}; not both.</source>
<translation>Dé las unidades en {BASINS} o en {UNITS}; no en ambos.</translation>
</message>
<message>
<source>{UNITS} is not a raster file that can be read.</source>
<translation>{UNITS} no es un archivo ráster legible.</translation>
</message>
<message>
<source>The raster's legend has no column '{name}'.</source>
<translation>La leyenda del ráster no tiene la columna '{name}'.</translation>
</message>
<message>
<source>Leave {UNIT_FIELD} empty, or name one of: {columns}.</source>
<translation>Deje {UNIT_FIELD} en blanco, o indique una de: {columns}.</translation>
</message>
<message>
<source>Give a number from {minimum:g} to {maximum:g}.</source>
<translation>Dé un número de {minimum:g} a {maximum:g}.</translation>
</message>
<message>
<source>{name} is '{text}'.</source>
<translation>{name} es '{text}'.</translation>
</message>
<message>
<source>Give numbers with commas between: 0.1, 0.2.</source>
<translation>Dé números separados por comas: 0.1, 0.2.</translation>
</message>
<message>
<source>{name} is read as two numbers, {first} and {second}.</source>
<translation>{name} se lee como dos números, {first} y {second}.</translation>
</message>
<message>
<source>For one number, write {first}.{second}.</source>
<translation>Para un solo número, escriba {first}.{second}.</translation>
</message>
<message>
<source>The raster of units, '{name}', does not meet the points.</source>
<translation>El ráster de unidades, '{name}', no toca los puntos.</translation>
</message>
<message>
<source>The raster '{name}' does not hold classes as whole numbers.</source>
<translation>El ráster '{name}' no contiene clases como números enteros.</translation>
</message>
<message>
<source>If it is a quantity, give it in {COVARIATE}.</source>
<translation>Si es una magnitud continua, délo en {COVARIATE}.</translation>
</message>
<message>
<source>a custom CRS</source>
<translation>un SRC personalizado</translation>
</message>
<message>
<source>QGIS cannot transform between {source} and {target}.</source>
<translation>QGIS no puede transformar entre {source} y {target}.</translation>
</message>
<message>
<source>Give the layer a CRS on Earth.</source>
<translation>Dé a la capa un SRC terrestre.</translation>
</message>
<message>
<source>{name} would replace {file}, and with it {present}.</source>
<translation>{name} sustituiría {file}, y con él {present}.</translation>
</message>
<message>
<source>Choose a new file.</source>
<translation>Elija un archivo nuevo.</translation>
</message>
<message>
<source>{name} would replace the table '{stem}' of {file}.</source>
<translation>{name} sustituiría la tabla '{stem}' de {file}.</translation>
</message>
<message>
<source>Name a table, as in {title}|layername={lower}.</source>
<translation>Nombre una tabla, como en {title}|layername={lower}.</translation>
</message>
<message>
<source>an input</source>
<translation>una entrada</translation>
</message>
<message>
<source>{name} names a table, which needs a GeoPackage and no quotes.</source>
<translation>{name} nombra una tabla, lo que requiere un GeoPackage y no admite comillas.</translation>
</message>
<message>
<source>{name} would overwrite {what}, {file}.</source>
<translation>{name} sobrescribiría {what}, {file}.</translation>
</message>
<message>
<source>Choose another file.</source>
<translation>Elija otro archivo.</translation>
</message>
<message>
<source>{name} is written as a GeoTIFF.</source>
<translation>{name} se escribe como GeoTIFF.</translation>
</message>
<message>
<source>End its name, {path}, in .tif.</source>
<translation>Termine su nombre, {path}, en .tif.</translation>
</message>
<message>
<source>{label} says that it has {total:,} features, and gave only {count:,}.</source>
<translation>{label} dice tener {total:,} objetos, y solo ha dado {count:,}.</translation>
</message>
<message>
<source>A web service may limit or break off its reply: download the data.</source>
<translation>Un servicio web puede limitar o cortar su respuesta: descargue los datos.</translation>
</message>
<message>
<source>{layer} is a table with no geometry.</source>
<translation>{layer} es una tabla sin geometría.</translation>
</message>
<message>
<source>Import its file with {tool[importintensities]} or {tool[importevents]} first.</source>
<translation>Importe antes su archivo con {tool[importintensities]} o {tool[importevents]}.</translation>
</message>
<message>
<source>{layer} has no CRS, so it is taken as WGS84 longitude and latitude.</source>
<translation>{layer} no tiene SRC, así que se toma como longitud y latitud WGS84.</translation>
</message>
<message>
<source>No feature of {layer} has a position on the Earth.</source>
<translation>Ningún objeto de {layer} tiene posición en la Tierra.</translation>
</message>
<message>
<source>No feature of {layer} lies on the Earth.</source>
<translation>Ningún objeto de {layer} está en la Tierra.</translation>
</message>
<message>
<source>{layer} has no usable geometry in {rows}.</source>
<translation>{layer} no tiene geometría utilizable en {rows}.</translation>
</message>
<message>
<source>The file of {option} has several layers; those of polygons are {names}.</source>
<translation>El archivo de {option} tiene varias capas; las de polígonos son {names}.</translation>
</message>
<message>
<source>Name one, as in {example}.</source>
<translation>Nombre una, como en {example}.</translation>
</message>
<message>
<source>{SHAKEMAP} is of one earthquake, and there are {count:,}.</source>
<translation>{SHAKEMAP} es de un solo terremoto, y hay {count:,}.</translation>
</message>
<message>
<source>In {name}, the input's field '{old}' is kept as '{title}'.</source>
<translation>En {name}, el campo '{old}' de la entrada se conserva como '{title}'.</translation>
</message>
<message>
<source>{where} refuses it ({lastError}).</source>
<translation>{where} lo rechaza ({lastError}).</translation>
</message>
<message>
<source>Try a GeoPackage.</source>
<translation>Pruebe con un GeoPackage.</translation>
</message>
<message>
<source>It does not know that earthquake.</source>
<translation>No conoce ese terremoto.</translation>
</message>
<message>
<source>Check the id.</source>
<translation>Revise el id.</translation>
</message>
<message>
<source>It says that the earthquake was deleted.</source>
<translation>Dice que el terremoto se eliminó.</translation>
</message>
<message>
<source>'{url}' is not followed: an address must begin with http:// or https://.</source>
<translation>No se sigue '{url}': una dirección debe empezar por http:// o https://.</translation>
</message>
<message>
<source>Data: {credit}. Retrieved {days}{mirror}.</source>
<translation>Datos: {credit}. Obtenidos el {days}{mirror}.</translation>
</message>
<message>
<source>{error} Replies from the cache are used instead.</source>
<translation>{error} En su lugar se usan respuestas de la caché.</translation>
</message>
<message>
<source>{title} has nothing for this request.</source>
<translation>{title} no tiene nada para esta petición.</translation>
</message>
<message>
<source>The cached reply is damaged.</source>
<translation>La respuesta en caché está dañada.</translation>
</message>
<message>
<source>Run it again when online.</source>
<translation>Repítalo cuando tenga conexión.</translation>
</message>
<message>
<source>{title} has stopped answering.</source>
<translation>{title} ha dejado de responder.</translation>
</message>
<message>
<source>{title} is busy ({status}); trying again.</source>
<translation>{title} está ocupado ({status}); se reintenta.</translation>
</message>
<message>
<source>{title} is down or busy (status {status}).</source>
<translation>{title} está caído u ocupado (estado {status}).</translation>
</message>
<message>
<source>{title} refused the request (status {status}).</source>
<translation>{title} rechazó la petición (estado {status}).</translation>
</message>
<message>
<source>The reply of {title} was cut off.</source>
<translation>La respuesta de {title} se cortó.</translation>
</message>
<message>
<source>{title} sent a web page instead of data.</source>
<translation>{title} envió una página web en lugar de datos.</translation>
</message>
<message>
<source>Check any proxy, or try later.</source>
<translation>Revise el proxy o inténtelo más tarde.</translation>
</message>
<message>
<source>{title} sent an empty reply.</source>
<translation>{title} envió una respuesta vacía.</translation>
</message>
<message>
<source>Cannot reach {host} ({cause}).</source>
<translation>No se puede contactar con {host} ({cause}).</translation>
</message>
<message>
<source>Check the network, and the proxy under Settings ▸ Options ▸ Network.</source>
<translation>Revise la red, y el proxy en Configuración ▸ Opciones ▸ Red.</translation>
</message>
<message>
<source>The reply is over the limit of {most_mb} MB.</source>
<translation>La respuesta supera el límite de {most_mb} MB.</translation>
</message>
<message>
<source>Narrow the request.</source>
<translation>Acote la petición.</translation>
</message>
<message>
<source>{host} was silent for {patience_s:g} s.</source>
<translation>{host} calló durante {patience_s:g} s.</translation>
</message>
<message>
<source>Try again later, or raise {TIMEOUT_S}.</source>
<translation>Inténtelo más tarde, o aumente {TIMEOUT_S}.</translation>
</message>
<message>
<source>{host} is sending its reply too slowly for it ever to end.</source>
<translation>{host} envía su respuesta tan despacio que no acabaría nunca.</translation>
</message>
<message>
<source>The earthquake near {town}</source>
<translation>El terremoto cerca de {town}</translation>
</message>
<message>
<source>{title} (simulated data)</source>
<translation>{title} (datos simulados)</translation>
</message>
<message>
<source>{count:,} classified earthquakes</source>
<translation>{count:,} terremotos clasificados</translation>
</message>
<message>
<source>{count:,} earthquakes</source>
<translation>{count:,} [count|terremoto|terremotos]</translation>
</message>
<message>
<source>M {value:.1f} from the intensities</source>
<translation>M {value:.1f} según las intensidades</translation>
</message>
<message>
<source>{count:,} points with a degree</source>
<translation>{count:,} [count|punto|puntos] con grado</translation>
</message>
<message>
<source>scale {scale}</source>
<translation>escala {scale}</translation>
</message>
<message>
<source>scale not stated</source>
<translation>escala no indicada</translation>
</message>
<message>
<source>The epicentre is {km:.0f} km from the middle of the map, on a bearing of {bearing:.0f}°.</source>
<translation>El epicentro está a {km:.0f} km del centro del mapa, con un acimut de {bearing:.0f}°.</translation>
</message>
<message>
<source>The layers' metadata credit {count:,} more sources.</source>
<translation>Los metadatos de las capas acreditan {count:,} fuentes más.</translation>
</message>
<message>
<source>Laws: {laws}.</source>
<translation>Leyes: {laws}.</translation>
</message>
<message>
<source>Law: {law}.</source>
<translation>Ley: {law}.</translation>
</message>
<message>
<source>1 point lies outside the frame.</source>
<translation>1 punto queda fuera del marco.</translation>
</message>
<message>
<source>{count:,} points lie outside the frame.</source>
<translation>{count:,} [count|punto|puntos] [count|queda|quedan] fuera del marco.</translation>
</message>
<message>
<source>Borders</source>
<translation>Fronteras</translation>
</message>
<message>
<source>Countries</source>
<translation>Países</translation>
</message>
<message>
<source>Locate's regions</source>
<translation>Regiones de Localizar</translation>
</message>
<message>
<source>{letter}  {law}: MI {mi:.1f}</source>
<translation>{letter}  {law}: MI {mi:.1f}</translation>
</message>
<message>
<source>Layout</source>
<translation>Composición</translation>
</message>
<message>
<source>Sea</source>
<translation>Mar</translation>
</message>
<message>
<source>Epicentre, located</source>
<translation>Epicentro localizado</translation>
</message>
<message>
<source>Kept clear of labels</source>
<translation>Libre de rótulos</translation>
</message>
<message>
<source>Deeper minimum, implausible</source>
<translation>Mínimo más bajo, inverosímil</translation>
</message>
<message>
<source>Places, close up</source>
<translation>Localidades, detalle</translation>
</message>
<message>
<source>The layers have nothing to draw.</source>
<translation>Las capas no tienen nada que dibujar.</translation>
</message>
<message>
<source>Choose others, or give an {EXTENT}.</source>
<translation>Elija otras, o dé una {EXTENT}.</translation>
</message>
<message>
<source>W</source>
<translation>O</translation>
</message>
<message>
<source>Each basin against the ground outside all basins, with its 95 % interval. Open circles are not shown to differ from zero, allowing for the number tested.</source>
<translation>Cada cuenca frente al terreno exterior a todas, con su intervalo del 95 %. En los círculos vacíos no se demuestra diferencia con cero, dado el número de contrastes.</translation>
</message>
<message>
<source>Each unit against '{name}', with its 95 % interval. Open circles are not shown to differ from zero, allowing for the number tested.</source>
<translation>Cada unidad frente a '{name}', con su intervalo del 95 %. En los círculos vacíos no se demuestra diferencia con cero, dado el número de contrastes.</translation>
</message>
<message>
<source>These are the {count} best-reported of {total}.</source>
<translation>Son las {count} con más observaciones de {total}.</translation>
</message>
<message>
<source>(points)</source>
<translation>(puntos)</translation>
</message>
<message>
<source>Degrees of intensity</source>
<translation>Grados de intensidad</translation>
</message>
<message>
<source>{name} (Mw {mw:.1f})</source>
<translation>{name} (Mw {mw:.1f})</translation>
</message>
<message>
<source>Coast: {credit}.</source>
<translation>Costa: {credit}.</translation>
</message>
<message>
<source>Towns: {credit}.</source>
<translation>Poblaciones: {credit}.</translation>
</message>
<message>
<source>Macroseis {version}; Lambert azimuthal equal-area projection, WGS84.</source>
<translation>Macroseis {version}; proyección acimutal equivalente de Lambert, WGS84.</translation>
</message>
<message>
<source>Where marks would pile up, one is drawn for several.</source>
<translation>Donde los símbolos se amontonarían, se dibuja uno por varios.</translation>
</message>
<message>
<source>Epicentres that would hide one another are parted, by up to {km:.0f} km.</source>
<translation>Los epicentros que se taparían se han separado, hasta {km:.0f} km.</translation>
</message>
<message>
<source>The inset has those that lie beyond the frame.</source>
<translation>El recuadro muestra los que quedan fuera del marco.</translation>
</message>
<message>
<source>a  The data</source>
<translation>a  Los datos</translation>
</message>
<message>
<source>b  The fitted ground</source>
<translation>b  El terreno ajustado</translation>
</message>
<message>
<source>a  The geology, and each report</source>
<translation>a  La geología y cada observación</translation>
</message>
<message>
<source>a  The basins, and each report</source>
<translation>a  Las cuencas y cada observación</translation>
</message>
<message>
<source>b  The residuals, interpolated</source>
<translation>b  Los residuos, interpolados</translation>
</message>
<message>
<source>a  The whole</source>
<translation>a  El conjunto</translation>
</message>
<message>
<source>b  The damage, close up</source>
<translation>b  Los daños, en detalle</translation>
</message>
<message>
<source>A checkerboard with squares of {km:g} km was planted on these same paths. The map is blank where under 30 % of it came back. What is shown is smoothed and drawn towards the mean, so true differences are larger.</source>
<translation>Se plantó en estas mismas trayectorias un damero con casillas de {km:g} km. El mapa queda en blanco donde se recuperó menos del 30 %. Lo mostrado está suavizado y atraído hacia la media, así que las diferencias reales son mayores.</translation>
</message>
<message>
<source>one law</source>
<translation>una sola ley</translation>
</message>
<message>
<source>the map</source>
<translation>el mapa</translation>
</message>
<message>
<source>earthquakes left out, each with its own level, predicted by</source>
<translation>terremotos excluidos, cada uno con su nivel, predichos por</translation>
</message>
<message>
<source>rms error</source>
<translation>error rms</translation>
</message>
<message>
<source>The map's values, and where López Casado's five tendencies fall for an I0 of VIII.</source>
<translation>Los valores del mapa, y dónde caen las cinco tendencias de López Casado para una I0 de VIII.</translation>
</message>
<message>
<source>Degrees lost over the first 50 km</source>
<translation>Grados perdidos en los primeros 50 km</translation>
</message>
<message>
<source>Cells</source>
<translation>Celdas</translation>
</message>
<message>
<source>fault</source>
<translation>falla</translation>
</message>
<message>
<source>probability</source>
<translation>probabilidad</translation>
</message>
<message>
<source>95 % from</source>
<translation>95 % desde</translation>
</message>
<message>
<source>to</source>
<translation>hasta</translation>
</message>
<message>
<source>Faults that cannot be read</source>
<translation>Fallas que no se pueden leer</translation>
</message>
<message>
<source>note</source>
<translation>nota</translation>
</message>
<message>
<source>{equation}, with D the {distance} distance in km, and σ = {sigma:.2f}.</source>
<translation>{equation}, con D la distancia {distance} en km, y σ = {sigma:.2f}.</translation>
</message>
<message>
<source>{citation}, by the method '{method}'.</source>
<translation>{citation}, por el método '{method}'.</translation>
</message>
<message>
<source>σ between events</source>
<translation>σ entre eventos</translation>
</message>
<message>
<source>σ within an event</source>
<translation>σ dentro de un evento</translation>
</message>
<message>
<source>rms of the fit</source>
<translation>rms del ajuste</translation>
</message>
<message>
<source>rms with each event left out</source>
<translation>rms excluyendo cada evento</translation>
</message>
<message>
<source>quantity</source>
<translation>cantidad</translation>
</message>
<message>
<source>value ± standard error</source>
<translation>valor ± error típico</translation>
</message>
<message>
<source>Left: every point, with running means. Right: each event's mean. Neither should trend.</source>
<translation>Izquierda: todos los puntos, con medias móviles. Derecha: la media de cada evento. Ninguno debería mostrar deriva.</translation>
</message>
<message>
<source>Events</source>
<translation>Eventos</translation>
</message>
<message>
<source>event</source>
<translation>evento</translation>
</message>
<message>
<source>mean residual</source>
<translation>residuo medio</translation>
</message>
<message>
<source>rms if left out</source>
<translation>rms si se excluye</translation>
</message>
<message>
<source>intercept</source>
<translation>ordenada</translation>
</message>
<message>
<source>Each event's median distances</source>
<translation>Distancias medianas de cada evento</translation>
</message>
<message>
<source>regression of degree on distance</source>
<translation>regresión del grado sobre la distancia</translation>
</message>
<message>
<source>mean r²</source>
<translation>r² medio</translation>
</message>
<message>
<source>events that it fits best</source>
<translation>eventos que mejor ajusta</translation>
</message>
<message>
<source>Median distance of each degree, darker for larger events; then each event's line in ln D.</source>
<translation>Distancia mediana de cada grado, más oscura en los eventos mayores; luego la recta de cada evento en ln D.</translation>
</message>
<message>
<source>Median distance (km)</source>
<translation>Distancia mediana (km)</translation>
</message>
<message>
<source>through the events</source>
<translation>por los terremotos</translation>
</message>
<message>
<source>pooled fit</source>
<translation>ajuste conjunto</translation>
</message>
<message>
<source>The lines through the events are those of Le Goff et al.'s figures 3 and 4. They differ from the pooled fit because each event counts once there, however few its points; and because an event's intercept, which is its intensity at 1 km, swings with its own slope. The pooled fit has one slope for all.</source>
<translation>Las rectas por los terremotos son las de las figuras 3 y 4 de Le Goff et al. Difieren del ajuste conjunto porque en ellas cada terremoto cuenta una vez, por pocos puntos que tenga; y porque su ordenada en el origen, que es su intensidad a 1 km, oscila con su propia pendiente. El ajuste conjunto tiene una sola pendiente.</translation>
</message>
<message>
<source>Across the edge</source>
<translation>A través del borde</translation>
</message>
<message>
<source>From just outside the basins to just inside, the residual steps by {step:+.2f} degrees (95 % interval {low:+.2f} to {high:+.2f}).</source>
<translation>De justo fuera de las cuencas a justo dentro, el residuo salta {step:+.2f} grados (intervalo del 95 %: {low:+.2f} a {high:+.2f}).</translation>
</message>
<message>
<source>The residual against distance to the basins' edge, with its 95 % band. Zero is the mean outside.</source>
<translation>El residuo frente a la distancia al borde de las cuencas, con su banda del 95 %. Cero es la media exterior.</translation>
</message>
<message>
<source>Distance to the edge (km): outside &lt; 0 &lt; inside</source>
<translation>Distancia al borde (km): fuera &lt; 0 &lt; dentro</translation>
</message>
<message>
<source>Of the {total:,} places that reported several earthquakes, {count:,} differ from zero at 95 %. A term is drawn towards zero unless many earthquakes agree on it.</source>
<translation>De las {total:,} localidades con datos de varios terremotos, {count:,} difieren de cero al 95 %. Un término se acerca a cero salvo que muchos terremotos coincidan en él.</translation>
</message>
<message>
<source>The clearest places. Each dot is one earthquake; the bar is the place's term, with its 95 % interval.</source>
<translation>Las localidades más claras. Cada punto es un terremoto; la barra es el término de la localidad, con su intervalo del 95 %.</translation>
</message>
<message>
<source>place</source>
<translation>localidad</translation>
</message>
<message>
<source>term</source>
<translation>término</translation>
</message>
<message>
<source>standard error</source>
<translation>error típico</translation>
</message>
<message>
<source>most marked in</source>
<translation>más marcado en</translation>
</message>
<message>
<source>documented</source>
<translation>documentada</translation>
</message>
<message>
<source>estimated</source>
<translation>estimada</translation>
</message>
<message>
<source>Year</source>
<translation>Año</translation>
</message>
<message>
<source>Earthquake, in the order of its id</source>
<translation>Terremoto, por orden de id</translation>
</message>
<message>
<source>Intensity against time. Estimates have 90 % intervals, and those under IV are not drawn. Early centuries look quiet because their record is thin.</source>
<translation>La intensidad en el tiempo. Las estimaciones tienen intervalos del 90 %, y las menores de IV no se dibujan. Los primeros siglos parecen tranquilos porque su registro es escaso.</translation>
</message>
<message>
<source>strongest earthquakes</source>
<translation>terremotos más fuertes</translation>
</message>
<message>
<source>intensity</source>
<translation>intensidad</translation>
</message>
<message>
<source>estimated: 90 % interval {low:.1f} to {high:.1f}</source>
<translation>estimada: intervalo del 90 % de {low:.1f} a {high:.1f}</translation>
</message>
<message>
<source>Each law against distance, dashed beyond its range of sizes or distances.</source>
<translation>Cada ley frente a la distancia, discontinua fuera de su rango de magnitudes o distancias.</translation>
</message>
<message>
<source>The band is ±σ.</source>
<translation>La banda es ±σ.</translation>
</message>
<message>
<source>Dots are the radii of isoseismals, moved by their difference of I0.</source>
<translation>Los puntos son radios de isosistas, desplazados por su diferencia de I0.</translation>
</message>
<message>
<source>Dots are the reports of the earthquakes nearest in size.</source>
<translation>Los puntos son las observaciones de los terremotos de magnitud más próxima.</translation>
</message>
<message>
<source>The last panel sets observed against predicted, with the best line.</source>
<translation>El último panel enfrenta lo observado a lo previsto, con la recta de mejor ajuste.</translation>
</message>
<message>
<source>mean at a distance</source>
<translation>media a cada distancia</translation>
</message>
<message>
<source>Each by its own class</source>
<translation>Cada uno según su clase</translation>
</message>
<message>
<source>slope {slope:.2f}, rms {rms:.2f}</source>
<translation>pendiente {slope:.2f}, rms {rms:.2f}</translation>
</message>
<message>
<source>Predicted intensity</source>
<translation>Intensidad prevista</translation>
</message>
<message>
<source>Observed intensity</source>
<translation>Intensidad observada</translation>
</message>
<message>
<source>Region {name}: γ = {gamma0:.3g}·f^{exponent:.2f} per km.</source>
<translation>Región {name}: γ = {gamma0:.3g}·f^{exponent:.2f} por km.</translation>
</message>
<message>
<source>The PSA relation is {equation}; errors are standard errors.</source>
<translation>La relación de PSA es {equation}; los errores son errores típicos.</translation>
</message>
<message>
<source>region</source>
<translation>región</translation>
</message>
<message>
<source>Left: γ with its standard error, and the power law. Right: region {name} at {frequency:g} Hz, each record less the mean of its earthquake.</source>
<translation>Izquierda: γ con su error típico, y la ley de potencia. Derecha: región {name} a {frequency:g} Hz, cada registro menos la media de su terremoto.</translation>
</message>
<message>
<source>Frequency (Hz)</source>
<translation>Frecuencia (Hz)</translation>
</message>
<message>
<source>r less its mean (km)</source>
<translation>r menos su media (km)</translation>
</message>
<message>
<source>ln(F·√r) less its mean</source>
<translation>ln(F·√r) menos su media</translation>
</message>
<message>
<source>γ at each frequency</source>
<translation>γ en cada frecuencia</translation>
</message>
<message>
<source>records</source>
<translation>registros</translation>
</message>
<message>
<source>{low:.2f} to {high:.2f}</source>
<translation>{low:.2f} a {high:.2f}</translation>
</message>
<message>
<source>Our sizes, with their 95 % intervals, against the given ones.</source>
<translation>Nuestras magnitudes, con sus intervalos del 95 %, frente a las dadas.</translation>
</message>
<message>
<source>equal</source>
<translation>iguales</translation>
</message>
<message>
<source>bias {bias:+.2f}</source>
<translation>sesgo {bias:+.2f}</translation>
</message>
<message>
<source>given size</source>
<translation>magnitud dada</translation>
</message>
<message>
<source>size from the intensities</source>
<translation>magnitud según las intensidades</translation>
</message>
<message>
<source>95 % radius, km</source>
<translation>radio del 95 %, km</translation>
</message>
<message>
<source>given longitude</source>
<translation>longitud dada</translation>
</message>
<message>
<source>given latitude</source>
<translation>latitud dada</translation>
</message>
<message>
<source>km apart</source>
<translation>km de separación</translation>
</message>
<message>
<source>longitude</source>
<translation>longitud</translation>
</message>
<message>
<source>latitude</source>
<translation>latitud</translation>
</message>
<message>
<source>size (95 %)</source>
<translation>magnitud (95 %)</translation>
</message>
<message>
<source>law</source>
<translation>ley</translation>
</message>
<message>
<source>The best-reported earthquakes: intensity against km from our epicentre, with the law ± σ.</source>
<translation>Los terremotos con más observaciones: intensidad frente a km desde nuestro epicentro, con la ley ± σ.</translation>
</message>
<message>
<source>Beside the classic solution</source>
<translation>Junto a la solución clásica</translation>
</message>
<message>
<source>method</source>
<translation>método</translation>
</message>
<message>
<source>Locate</source>
<translation>Localizar</translation>
</message>
<message>
<source>Bakun–Wentworth, weighted</source>
<translation>Bakun–Wentworth, ponderado</translation>
</message>
<message>
<source>The 50, 80 and 95 % regions; and intensity against distance, with the law ± σ.</source>
<translation>Las regiones del 50, 80 y 95 %; y la intensidad frente a la distancia, con la ley ± σ.</translation>
</message>
<message>
<source>Bakun–Wentworth</source>
<translation>Bakun–Wentworth</translation>
</message>
<message>
<source>km east</source>
<translation>km al este</translation>
</message>
<message>
<source>km north</source>
<translation>km al norte</translation>
</message>
<message>
<source>Warnings in full</source>
<translation>Todos los avisos</translation>
</message>
<message>
<source>Rows and files</source>
<translation>Filas y archivos</translation>
</message>
<message>
<source>Chosen for you</source>
<translation>Elegido automáticamente</translation>
</message>
<message>
<source>Sources</source>
<translation>Fuentes</translation>
</message>
<message>
<source>Epicentral distance (km)</source>
<translation>Distancia epicentral (km)</translation>
</message>
<message>
<source>median distance</source>
<translation>distancia mediana</translation>
</message>
<message>
<source>{count:,} points lie within {swath_km:g} km of a line {along_km:.1f} km long. Slope is the steepest at each place, over two cells of the DEM. The p-value is that of a trend with slope, allowing for the residuals' spatial correlation.</source>
<translation>{count:,} [count|punto|puntos] [count|está|están] a menos de {swath_km:g} km de una línea de {along_km:.1f} km. La pendiente es la máxima en cada lugar, sobre dos celdas del MDE. El valor p es el de una deriva con la pendiente, admitiendo la correlación espacial de los residuos.</translation>
</message>
<message>
<source>The section. Lines are the kriged residual and the ground along it, dots are the points; basins are shaded.</source>
<translation>El perfil. Las líneas son el residuo krigeado y el terreno a lo largo de él, y los círculos son los puntos; las cuencas van sombreadas.</translation>
</message>
<message>
<source>N NE E SE S SW W NW</source>
<translation>N NE E SE S SO O NO</translation>
</message>
<message>
<source>Elevation (m)</source>
<translation>Altitud (m)</translation>
</message>
<message>
<source>Slope (°)</source>
<translation>Pendiente (°)</translation>
</message>
<message>
<source>Distance along the line (km)</source>
<translation>Distancia a lo largo de la línea (km)</translation>
</message>
<message>
<source>Residual against the slope at each point.</source>
<translation>El residuo frente a la pendiente en cada punto.</translation>
</message>
<message>
<source>in a basin</source>
<translation>en una cuenca</translation>
</message>
<message>
<source>The radii of each class's isoseismals, with its published law for three epicentral intensities. The last panel has the five laws for an I0 of VIII.</source>
<translation>Los radios de las isosistas de cada clase, con su ley publicada para tres intensidades epicentrales. El último panel tiene las cinco leyes para una I0 de VIII.</translation>
</message>
<message>
<source>Radius (km)</source>
<translation>Radio (km)</translation>
</message>
<message>
<source>{count} of {total} groups have a law of the form '{form}'.</source>
<translation>{count} de {total} grupos tienen una ley de la forma '{form}'.</translation>
</message>
<message>
<source>{equation}, with S = I0 and D = √(R² + r0²). Errors are standard errors from leaving earthquakes out; coefficients that trade off have large ones.</source>
<translation>{equation}, con S = I0 y D = √(R² + r0²). Los errores son errores típicos obtenidos excluyendo terremotos; son grandes en los coeficientes que se compensan.</translation>
</message>
<message>
<source>group</source>
<translation>grupo</translation>
</message>
<message>
<source>The forms compared</source>
<translation>Las formas comparadas</translation>
</message>
<message>
<source>The left-out rms is the error on earthquakes that the fit has not seen, and the one to choose by. The absorption coefficient is c = a3/a2, per km. two_step and the published laws are for an I0 from VI, and are scored on those earthquakes alone.</source>
<translation>El rms con exclusión es el error en terremotos que el ajuste no ha visto, y el que sirve para elegir. El coeficiente de absorción es c = a3/a2, por km. two_step y las leyes publicadas valen para I0 desde VI, y se evalúan solo con esos terremotos.</translation>
</message>
<message>
<source>form</source>
<translation>forma</translation>
</message>
<message>
<source>events</source>
<translation>eventos</translation>
</message>
<message>
<source>radii</source>
<translation>radios</translation>
</message>
<message>
<source>left-out rms</source>
<translation>rms con exclusión</translation>
</message>
<message>
<source>The radii, and each form at the group's median I0. The form chosen is the thick line.</source>
<translation>Los radios, y cada forma en la I0 mediana del grupo. La forma elegida es la línea gruesa.</translation>
</message>
<message>
<source>On these {count:,} points, '{law}' has the lowest rms, {rms:.2f}.</source>
<translation>En estos {count:,} puntos, '{law}' tiene el menor rms, {rms:.2f}.</translation>
</message>
<message>
<source>Bias is the mean of observed minus predicted. The log likelihood is the mean for one point, and higher is better; it and Z need a σ.</source>
<translation>El sesgo es la media de lo observado menos lo predicho. La log-verosimilitud es la media por punto, y cuanto mayor, mejor; ella y Z requieren una σ.</translation>
</message>
<message>
<source>bias</source>
<translation>sesgo</translation>
</message>
<message>
<source>log likelihood</source>
<translation>log-verosimilitud</translation>
</message>
<message>
<source>worst Z</source>
<translation>peor Z</translation>
</message>
<message>
<source>used outside its range</source>
<translation>usada fuera de su rango</translation>
</message>
<message>
<source>Residuals against distance, with running means.</source>
<translation>Residuos frente a la distancia, con medias móviles.</translation>
</message>
<message>
<source>The leave-one-out skill is {skill:.2f}: 0 is no better than the overall shares of the tendencies, and 1 is perfect.</source>
<translation>La capacidad predictiva en validación cruzada es {skill:.2f}: 0 no mejora las proporciones globales de las tendencias, y 1 es perfecta.</translation>
</message>
<message>
<source>Logic-tree weights, with counts in brackets</source>
<translation>Pesos del árbol lógico, con los recuentos entre paréntesis</translation>
</message>
<message>
<source>dominant</source>
<translation>dominante</translation>
</message>
<message>
<source>The weights of each tendency.</source>
<translation>Los pesos de cada tendencia.</translation>
</message>
<message>
<source>Weight</source>
<translation>Peso</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>Ancho de banda</translation>
</message>
<message>
<source>Skill for left-out events; {bandwidth_km:.3g} km is used, at a usual epicentre.</source>
<translation>Capacidad predictiva con eventos excluidos; se usan {bandwidth_km:.3g} km, en un epicentro típico.</translation>
</message>
<message>
<source>Skill</source>
<translation>Capacidad predictiva</translation>
</message>
<message>
<source>as in the study</source>
<translation>como en el estudio</translation>
</message>
<message>
<source>another law</source>
<translation>otra ley</translation>
</message>
<message>
<source>without outliers</source>
<translation>sin valores atípicos</translation>
</message>
<message>
<source>without poor reports</source>
<translation>sin observaciones dudosas</translation>
</message>
<message>
<source>half degrees down</source>
<translation>medios grados hacia abajo</translation>
</message>
<message>
<source>half degrees up</source>
<translation>medios grados hacia arriba</translation>
</message>
<message>
<source>instruments</source>
<translation>instrumentos</translation>
</message>
<message>
<source>as given</source>
<translation>el dado</translation>
</message>
<message>
<source>the intensities</source>
<translation>las intensidades</translation>
</message>
<message>
<source>the strongest reports</source>
<translation>las observaciones más fuertes</translation>
</message>
<message>
<source>without the survey {name}</source>
<translation>sin la encuesta {name}</translation>
</message>
<message>
<source>without {place}</source>
<translation>sin {place}</translation>
</message>
<message>
<source>The size and the shift of the epicentre under each variant, and without each of the reports that count most. The bands are the study's 95 % interval and 50 % region.</source>
<translation>El tamaño y el desplazamiento del epicentro en cada variante, y sin cada una de las observaciones que más cuentan. Las bandas son el intervalo del 95 % y la región del 50 % del estudio.</translation>
</message>
<message>
<source>size</source>
<translation>tamaño</translation>
</message>
<message>
<source>variant</source>
<translation>variante</translation>
</message>
<message>
<source>earthquake</source>
<translation>terremoto</translation>
</message>
<message>
<source>quality</source>
<translation>calidad</translation>
</message>
<message>
<source>origin: {origin}; Mw: {size}</source>
<translation>origen: {origin}; Mw: {size}</translation>
</message>
<message>
<source>{count:,} of {total:,} earthquakes are mapped.</source>
<translation>Se cartografían {count:,} de {total:,} terremotos.</translation>
</message>
<message>
<source>from</source>
<translation>desde</translation>
</message>
<message>
<source>Decay with distance</source>
<translation>Decaimiento con la distancia</translation>
</message>
<message>
<source>isoseismal</source>
<translation>isosista</translation>
</message>
<message>
<source>equal-area radius (km)</source>
<translation>radio equivalente (km)</translation>
</message>
<message>
<source>90 % from</source>
<translation>90 % desde</translation>
</message>
<message>
<source>{count:,} [count|outlier counts|outliers count] for less; the worst come first.</source>
<translation>{count:,} [count|valor atípico|valores atípicos] [count|cuenta|cuentan] menos; los peores van primero.</translation>
</message>
<message>
<source>report</source>
<translation>observación</translation>
</message>
<message>
<source>misfit (σ)</source>
<translation>desajuste (σ)</translation>
</message>
<message>
<source>The reports, and the map's mean around each distance.</source>
<translation>Las observaciones, y la media del mapa en torno a cada distancia.</translation>
</message>
<message>
<source>reports</source>
<translation>observaciones</translation>
</message>
<message>
<source>outliers</source>
<translation>atípicos</translation>
</message>
<message>
<source>Distance from the rupture (km)</source>
<translation>Distancia a la ruptura (km)</translation>
</message>
<message>
<source>The intensities give no azimuth. The source is about {length_km:.0f} km long.</source>
<translation>Las intensidades no dan acimut. La fuente mide unos {length_km:.0f} km.</translation>
</message>
<message>
<source>The source strikes {azimuth:.0f}° ± {az_err:.0f}° (90 %), and is about {length_km:.0f} km long.</source>
<translation>La fuente tiene rumbo {azimuth:.0f}° ± {az_err:.0f}° (90 %) y mide unos {length_km:.0f} km.</translation>
</message>
<message>
<source>azimuth (°)</source>
<translation>acimut (°)</translation>
</message>
<message>
<source>length (km)</source>
<translation>longitud (km)</translation>
</message>
<message>
<source>width (km)</source>
<translation>anchura (km)</translation>
</message>
<message>
<source>The probability of each strike; dotted, knowing nothing.</source>
<translation>La probabilidad de cada rumbo; en puntos, sin saber nada.</translation>
</message>
<message>
<source>Strike (° from north)</source>
<translation>Rumbo (° desde el norte)</translation>
</message>
<message>
<source>% a degree</source>
<translation>% por grado</translation>
</message>
<message>
<source>The depth is {depth_km:.0f} km (95 %: {depth_low:.0f} to {depth_high:.0f}), and the magnitude {mi:.1f} ({mi_low:.1f} to {mi_high:.1f}).</source>
<translation>La profundidad es de {depth_km:.0f} km (95 %: {depth_low:.0f} a {depth_high:.0f}), y la magnitud, {mi:.1f} ({mi_low:.1f} a {mi_high:.1f}).</translation>
</message>
<message>
<source>depth (km)</source>
<translation>profundidad (km)</translation>
</message>
<message>
<source>magnitude</source>
<translation>magnitud</translation>
</message>
<message>
<source>A deeper source must be larger. The shades hold 50, 80 and 95 %.</source>
<translation>Una fuente más profunda ha de ser mayor. Los tonos contienen el 50, 80 y 95 %.</translation>
</message>
<message>
<source>Magnitude</source>
<translation>Magnitud</translation>
</message>
<message>
<source>What has changed</source>
<translation>Qué ha cambiado</translation>
</message>
<message>
<source>No report or origin is known to have been edited.</source>
<translation>No consta que se haya editado ninguna observación ni origen.</translation>
</message>
<message>
<source>question</source>
<translation>pregunta</translation>
</message>
<message>
<source>before</source>
<translation>antes</translation>
</message>
<message>
<source>now</source>
<translation>ahora</translation>
</message>
<message>
<source>The answers are as they were.</source>
<translation>Las respuestas no han cambiado.</translation>
</message>
<message>
<source>What became of the rows</source>
<translation>Qué fue de las filas</translation>
</message>
<message>
<source>step</source>
<translation>paso</translation>
</message>
<message>
<source>rows read</source>
<translation>filas leídas</translation>
</message>
<message>
<source>used</source>
<translation>usadas</translation>
</message>
<message>
<source>set aside</source>
<translation>apartadas</translation>
</message>
<message>
<source>Study of {count:,} earthquakes</source>
<translation>Estudio de {count:,} [count|terremoto|terremotos]</translation>
</message>
<message>
<source>Study of an earthquake</source>
<translation>Estudio de un terremoto</translation>
</message>
<message>
<source>Attenuation is not shown to vary from place to place, so it has no map.</source>
<translation>No se demuestra que la atenuación varíe de un lugar a otro, así que no tiene mapa.</translation>
</message>
<message>
<source>Tables and plots</source>
<translation>Tablas y gráficos</translation>
</message>
<message>
<source>Methods</source>
<translation>Métodos</translation>
</message>
<message>
<source>The data were analysed with Macroseis {version}.</source>
<translation>Los datos se analizaron con Macroseis {version}.</translation>
</message>
<message>
<source>The data were edited after their import.</source>
<translation>Los datos se editaron después de importarlos.</translation>
</message>
<message>
<source>To repeat this study</source>
<translation>Para repetir este estudio</translation>
</message>
<message>
<source>No basins were given to test.</source>
<translation>No se dieron cuencas que contrastar.</translation>
</message>
<message>
<source>{count:,} points, with mean {mean:+.3f} and standard deviation {sd:.3f}, are mapped on cells of {cell:.3g} km, up to {reach:.3g} km from a point.</source>
<translation>{count:,} [count|punto|puntos], con media {mean:+.3f} y desviación típica {sd:.3f}, se cartografían en celdas de {cell:.3g} km, hasta {reach:.3g} km de un punto.</translation>
</message>
<message>
<source>The surface steps by {step:+.2f} at the basins' edges.</source>
<translation>La superficie salta {step:+.2f} en los bordes de las cuencas.</translation>
</message>
<message>
<source>Earthquakes left out</source>
<translation>Terremotos excluidos</translation>
</message>
<message>
<source>The sequences are dealt into five sets, and each is predicted by the map of the other four. Each earthquake's level and slope are first taken out of both. The variogram of an earthquake's own patches is {model}.</source>
<translation>Las series se reparten en cinco grupos, y cada uno se predice con el mapa de los otros cuatro. Antes se quitan de ambos el nivel y la pendiente de cada terremoto. El variograma de las manchas propias de un terremoto es {model}.</translation>
</message>
<message>
<source>the ground's map</source>
<translation>el mapa del terreno</translation>
</message>
<message>
<source>a blank map</source>
<translation>un mapa en blanco</translation>
</message>
<message>
<source>predicted by</source>
<translation>predichos por</translation>
</message>
<message>
<source>Leave-one-out errors</source>
<translation>Errores de validación cruzada</translation>
</message>
<message>
<source>each point predicted from the others by</source>
<translation>cada punto predicho con los demás por</translation>
</message>
<message>
<source>mean error</source>
<translation>error medio</translation>
</message>
<message>
<source>Leave-one-out errors of {methods}.</source>
<translation>Errores de validación cruzada ({methods}).</translation>
</message>
<message>
<source>Predicted from the other points</source>
<translation>Predicho con los demás puntos</translation>
</message>
<message>
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<source>Error</source>
<translation>Error</translation>
</message>
<message>
<source>Points</source>
<translation>Puntos</translation>
</message>
<message>
<source>Residual against distance</source>
<translation>Residuo frente a la distancia</translation>
</message>
<message>
<source>The earthquakes' own levels and decays account for {std:.2f} degrees rms (p = {p_value:.3f}), about a level of {level:+.2f}. They are the law's misfit, and every contrast allows for them.</source>
<translation>Los niveles y decaimientos propios de los terremotos explican {std:.2f} grados rms (p = {p_value:.3f}), en torno a un nivel de {level:+.2f}. Son el desajuste de la ley, y todo contraste los tiene en cuenta.</translation>
</message>
<message>
<source>Residuals from the law, and what the earthquakes' own terms leave; with running means.</source>
<translation>Residuos de la ley, y lo que dejan los términos propios de los terremotos; con medias móviles.</translation>
</message>
<message>
<source>Variogram</source>
<translation>Variograma</translation>
</message>
<message>
<source>The model is {model}. What was not given is fitted to the points themselves by restricted maximum likelihood, not to the classes plotted here.</source>
<translation>El modelo es {model}. Lo que no se dio se ajusta a los propios puntos por máxima verosimilitud restringida, no a las clases aquí dibujadas.</translation>
</message>
<message>
<source>The variogram. Larger dots stand for more pairs of points.</source>
<translation>El variograma. Los puntos mayores representan más pares.</translation>
</message>
<message>
<source>Separation (km)</source>
<translation>Separación (km)</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semivarianza</translation>
</message>
<message>
<source>{count:,} of the {total:,} basins hold points. Allowing for testing so many (Holm), these differ from the reference: {value}. A contrast is by generalised least squares, so near neighbours on either side of an edge count most.</source>
<translation>{count:,} de las {total:,} cuencas contienen puntos. Teniendo en cuenta tantos contrastes (Holm), difieren de la referencia: {value}. Un contraste se hace por mínimos cuadrados generalizados, así que cuentan más los vecinos próximos a ambos lados de un borde.</translation>
</message>
<message>
<source>outside all basins</source>
<translation>fuera de toda cuenca</translation>
</message>
<message>
<source>The basins with most points: their values and mean, and contrast with 95 % interval.</source>
<translation>Las cuencas con más puntos: sus valores y su media, y el contraste con su intervalo del 95 %.</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>Contrast with the top row</source>
<translation>Contraste con la fila superior</translation>
</message>
<message>
<source>Each basin</source>
<translation>Cada cuenca</translation>
</message>
<message>
<source>basin</source>
<translation>cuenca</translation>
</message>
<message>
<source>mean</source>
<translation>media</translation>
</message>
<message>
<source>surface mean</source>
<translation>media de la superficie</translation>
</message>
<message>
<source>contrast</source>
<translation>contraste</translation>
</message>
<message>
<source>se</source>
<translation>e. t.</translation>
</message>
<message>
<source>least effect</source>
<translation>efecto mínimo</translation>
</message>
<message>
<source>all basins</source>
<translation>todas las cuencas</translation>
</message>
<message>
<source>rejected</source>
<translation>rechazada</translation>
</message>
<message>
<source>passes</source>
<translation>la supera</translation>
</message>
<message>
<source>{outcome}, but few sites are in doubt</source>
<translation>{outcome}, pero hay pocos sitios en duda</translation>
</message>
<message>
<source>By event it passes: the misfit is no more than whole earthquakes scatter by.</source>
<translation>Por evento la supera: el desajuste no excede la dispersión entre terremotos.</translation>
</message>
<message>
<source>Each row counts the sites that reached a degree; |Z| ≥ {critical_z:g} rejects the law there. Z takes the sites as independent. Z by event takes only the earthquakes as independent, and needs five of them.</source>
<translation>Cada fila cuenta los sitios que alcanzaron un grado; |Z| ≥ {critical_z:g} rechaza ahí la ley. Z supone independientes los sitios. Z por evento solo supone independientes los terremotos, y requiere cinco.</translation>
</message>
<message>
<source>threshold</source>
<translation>umbral</translation>
</message>
<message>
<source>observed</source>
<translation>observado</translation>
</message>
<message>
<source>expected</source>
<translation>esperado</translation>
</message>
<message>
<source>Z by event</source>
<translation>Z por evento</translation>
</message>
<message>
<source>Sites at or above each degree, ± two standard deviations.</source>
<translation>Sitios con cada grado o más, ± dos desviaciones típicas.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Umbral</translation>
</message>
<message>
<source>Sites</source>
<translation>Sitios</translation>
</message>
<message>
<source>Residuals against the normal</source>
<translation>Residuos frente a la normal</translation>
</message>
<message>
<source>In units of σ, their mean is {mean:+.2f} and their standard deviation {std:.2f}; a true law gives about 0 and 1.</source>
<translation>En unidades de σ, su media es {mean:+.2f} y su desviación típica {std:.2f}; una ley correcta da cerca de 0 y 1.</translation>
</message>
<message>
<source>The histogram with the normal, and the difference.</source>
<translation>El histograma con la normal, y la diferencia.</translation>
</message>
<message>
<source>Residual / σ</source>
<translation>Residuo / σ</translation>
</message>
<message>
<source>Share of the points</source>
<translation>Proporción de los puntos</translation>
</message>
<message>
<source>Observed − normal</source>
<translation>Observado − normal</translation>
</message>
<message>
<source>There is no algorithm '{name}'. 'macroseis list' names them.</source>
<translation>No hay algoritmo '{name}'. 'macroseis list' los nombra.</translation>
</message>
<message>
<source>For the layouts</source>
<translation>Para las composiciones</translation>
</message>
<message>
<source>not set</source>
<translation>sin indicar</translation>
</message>
<message>
<source>{name} was {old}, and is now {new}.</source>
<translation>{name} era {old}, y ahora es {new}.</translation>
</message>
<message>
<source>Given anew: {names}.</source>
<translation>Indicados de nuevo: {names}.</translation>
</message>
<message>
<source>Taken as you have redrawn them: {names}.</source>
<translation>Se toman tal como las ha redibujado: {names}.</translation>
</message>
<message>
<source>The law was {old}, and is now {new}.</source>
<translation>La ley era {old}, y ahora es {new}.</translation>
</message>
<message>
<source> (simulated)</source>
<translation> (simulación)</translation>
</message>
<message>
<source>Degrees corrected</source>
<translation>Grados corregidos</translation>
</message>
<message>
<source>Reports moved</source>
<translation>Observaciones movidas</translation>
</message>
<message>
<source>Reports given to another earthquake</source>
<translation>Observaciones asignadas a otro terremoto</translation>
</message>
<message>
<source>Reports added</source>
<translation>Observaciones añadidas</translation>
</message>
<message>
<source>Reports deleted</source>
<translation>Observaciones borradas</translation>
</message>
<message>
<source>Reports set aside</source>
<translation>Observaciones apartadas</translation>
</message>
<message>
<source>Reports filtered out</source>
<translation>Observaciones filtradas</translation>
</message>
<message>
<source>The epicentre of {name} was moved {km:.1f} km, to longitude {lon:.3f}, latitude {lat:.3f}.</source>
<translation>El epicentro de {name} se movió {km:.1f} km, a longitud {lon:.3f}, latitud {lat:.3f}.</translation>
</message>
<message>
<source>The magnitude of {name} was changed to {size:.1f}.</source>
<translation>La magnitud de {name} se cambió a {size:.1f}.</translation>
</message>
<message>
<source>Report {number} was corrected to {value} in 'intensity', and to '{text}' in 'i_text'.</source>
<translation>La observación {number} se corrigió a {value} en 'intensity' y a '{text}' en 'i_text'.</translation>
</message>
<message>
<source>Make them agree.</source>
<translation>Haga que coincidan.</translation>
</message>
<message>
<source>Report {number} has '{text}' in 'i_text', which is no intensity.</source>
<translation>La observación {number} tiene '{text}' en 'i_text', que no es una intensidad.</translation>
</message>
<message>
<source>Write it as 7, 7.5, VII or VII-VIII.</source>
<translation>Escríbala como 7, 7.5, VII o VII-VIII.</translation>
</message>
<message>
<source>{title}: not done. {why}</source>
<translation>{title}: no se hizo. {why}</translation>
</message>
<message>
<source>The layout '{name}' is not exported. {why}</source>
<translation>La composición '{name}' no se exporta. {why}</translation>
</message>
<message>
<source>It has no page.</source>
<translation>No tiene ninguna página.</translation>
</message>
<message>
<source>QGIS cannot draw it: check the size of its page.</source>
<translation>QGIS no puede dibujarla: compruebe el tamaño de su página.</translation>
</message>
<message>
<source>Other results</source>
<translation>Otros resultados</translation>
</message>
<message>
<source>The study would overwrite an input, {used}.</source>
<translation>El estudio sobrescribiría una entrada, {used}.</translation>
</message>
<message>
<source>Choose another folder.</source>
<translation>Elija otra carpeta.</translation>
</message>
<message>
<source>{folder} holds {name}, and no earlier study.</source>
<translation>{folder} contiene {name}, y ningún estudio anterior.</translation>
</message>
<message>
<source>The study is in QGIS's temporary folder, which is deleted when QGIS quits.</source>
<translation>El estudio está en la carpeta temporal de QGIS, que se borra al salir.</translation>
</message>
<message>
<source>To keep it, choose a folder in {OUTPUT}.</source>
<translation>Para conservarlo, elija una carpeta en {OUTPUT}.</translation>
</message>
<message>
<source>These files of yours are left where they were: {names}.</source>
<translation>Estos archivos suyos quedan donde estaban: {names}.</translation>
</message>
<message>
<source>These layers are in no file of yours, so no figure has them: {names}.</source>
<translation>Estas capas no están en ningún archivo suyo, así que no salen en ninguna figura: {names}.</translation>
</message>
<message>
<source>Save a scratch layer, and update again.</source>
<translation>Guarde la capa temporal y actualice de nuevo.</translation>
</message>
<message>
<source>Your layout '{name}' shows the new results under the caption that it had.</source>
<translation>Su composición '{name}' muestra los nuevos resultados con el pie que tenía.</translation>
</message>
<message>
<source>Check its figures, or print it anew.</source>
<translation>Compruebe sus cifras, o imprímala de nuevo.</translation>
</message>
<message>
<source>{folder} holds no study.</source>
<translation>{folder} no contiene ningún estudio.</translation>
</message>
<message>
<source>Give its folder in {STUDY}.</source>
<translation>Dé su carpeta en {STUDY}.</translation>
</message>
<message>
<source>{file} is damaged, or of a later release.</source>
<translation>{file} está dañado o es de una versión posterior.</translation>
</message>
<message>
<source>Upgrade Macroseis, or delete that file and give the settings again.</source>
<translation>Actualice Macroseis, o borre ese archivo y dé de nuevo los ajustes.</translation>
</message>
<message>
<source>The edits of '{name}' cannot be saved.</source>
<translation>No se pueden guardar los cambios de '{name}'.</translation>
</message>
<message>
<source>Save or discard them, and run the study again.</source>
<translation>Guárdelos o descártelos, y repita el estudio.</translation>
</message>
<message>
<source>The open project is reloaded.</source>
<translation>Se recarga el proyecto abierto.</translation>
</message>
<message>
<source>The study's table '{table}' no longer has the field 'intensity'.</source>
<translation>La tabla '{table}' del estudio ya no tiene el campo 'intensity'.</translation>
</message>
<message>
<source>If you renamed it, give it that name again.</source>
<translation>Si le cambió el nombre, devuélvale ese.</translation>
</message>
<message>
<source>The study's table '{table}' no longer has the fields {names}, so they are not read.</source>
<translation>La tabla '{table}' del estudio ya no tiene los campos {names}, así que no se leen.</translation>
</message>
<message>
<source>date</source>
<translation>fecha</translation>
</message>
<message>
<source>name</source>
<translation>nombre</translation>
</message>
<message>
<source>basin or unit</source>
<translation>cuenca o unidad</translation>
</message>
<message>
<source>origin from</source>
<translation>procedencia del origen</translation>
</message>
<message>
<source>degree as written</source>
<translation>grado tal como está escrito</translation>
</message>
<message>
<source>distance, km</source>
<translation>distancia, km</translation>
</message>
<message>
<source>residual</source>
<translation>residuo</translation>
</message>
<message>
<source>why it is set aside</source>
<translation>motivo de exclusión</translation>
</message>
<message>
<source>σ of Mw</source>
<translation>σ de Mw</translation>
</message>
<message>
<source>Mw from</source>
<translation>procedencia de Mw</translation>
</message>
<message>
<source>p, adjusted</source>
<translation>p, ajustado</translation>
</message>
<message>
<source>verdict</source>
<translation>veredicto</translation>
</message>
<message>
<source>Reports</source>
<translation>Observaciones</translation>
</message>
<message>
<source>{file} cannot be read.</source>
<translation>{file} no se puede leer.</translation>
</message>
<message>
<source>Delete it, and it is made anew.</source>
<translation>Bórrelo y se hará de nuevo.</translation>
</message>
<message>
<source>Give a file in {INPUT}, a {FOLDER}, or a layer in {POINTS}; one of them.</source>
<translation>Dé un archivo en {INPUT}, una carpeta en {FOLDER} o una capa en {POINTS}; solo uno.</translation>
</message>
<message>
<source>{one} and {other} differ.</source>
<translation>{one} y {other} difieren.</translation>
</message>
<message>
<source>Give one of them.</source>
<translation>Dé uno de ellos.</translation>
</message>
<message>
<source>The study was made with {path}, which is not there.</source>
<translation>El estudio se hizo con {path}, que no está.</translation>
</message>
<message>
<source>Give it in {name}.</source>
<translation>Délo en {name}.</translation>
</message>
<message>
<source>{KEEP_AS} is for a study of one earthquake that has been located.</source>
<translation>{KEEP_AS} es para el estudio de un solo terremoto que se haya localizado.</translation>
</message>
<message>
<source>Leave it empty.</source>
<translation>Déjelo vacío.</translation>
</message>
<message>
<source>The study is updated.</source>
<translation>El estudio está actualizado.</translation>
</message>
<message>
<source>{UNDO} changes no setting.</source>
<translation>{UNDO} no cambia ningún ajuste.</translation>
</message>
<message>
<source>Leave {name} empty.</source>
<translation>Deje {name} vacío.</translation>
</message>
<message>
<source>The study is as it was before its last update.</source>
<translation>El estudio está como antes de su última actualización.</translation>
</message>
<message>
<source>These data give no map. {cause}</source>
<translation>Estos datos no dan ningún mapa. {cause}</translation>
</message>
<message>
<source>Figures</source>
<translation>Figuras</translation>
</message>
<message>
<source>Read {html}, and open {project} for the layers and layouts.</source>
<translation>Lea {html}, y abra {project} para ver las capas y composiciones.</translation>
</message>
<message>
<source>{low} to {high} %</source>
<translation>{low} a {high} %</translation>
</message>
<message>
<source>heavy damage</source>
<translation>daños graves</translation>
</message>
<message>
<source>not felt</source>
<translation>no sentido</translation>
</message>
<message>
<source>inferred</source>
<translation>inferida</translation>
</message>
<message>
<source>near reports</source>
<translation>junto a datos</translation>
</message>
<message>
<source>no contour</source>
<translation>no es isolínea</translation>
</message>
<message>
<source>quality {letter}</source>
<translation>calidad {letter}</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} a {high}</translation>
</message>
<message>
<source>shakes more</source>
<translation>tiembla más</translation>
</message>
<message>
<source>shakes less</source>
<translation>tiembla menos</translation>
</message>
<message>
<source>stands out</source>
<translation>destaca</translation>
</message>
<message>
<source>{count:,} or more</source>
<translation>{count:,} o más</translation>
</message>
<message>
<source>other units</source>
<translation>otras unidades</translation>
</message>
<message>
<source>above zero at 95 %</source>
<translation>sobre cero, al 95 %</translation>
</message>
<message>
<source>below zero at 95 %</source>
<translation>bajo cero, al 95 %</translation>
</message>
<message>
<source>unclassified</source>
<translation>sin clasificar</translation>
</message>
<message>
<source>no events</source>
<translation>sin eventos</translation>
</message>
<message>
<source>{low:.1f} to {high:.1f}</source>
<translation>{low:.1f} a {high:.1f}</translation>
</message>
<message>
<source>{option} (an option of {owner})</source>
<translation>{option} (una opción de {owner})</translation>
</message>
<message>
<source>about {count} s left</source>
<translation>quedan unos {count} s</translation>
</message>
<message>
<source>about {count} min left</source>
<translation>quedan unos {count} min</translation>
</message>
<message>
<source>Warning: {text}</source>
<translation>Aviso: {text}</translation>
</message>
<message>
<source>Error: {text}</source>
<translation>Error: {text}</translation>
</message>
<message>
<source>Base map</source>
<translation>Mapa base</translation>
</message>
<message>
<source>Macroseis example</source>
<translation>Ejemplo de Macroseis</translation>
</message>
<message>
<source>Pick a trial epicentre on the map</source>
<translation>Elegir un epicentro de prueba en el mapa</translation>
</message>
<message>
<source>Add a law file</source>
<translation>Añadir un archivo de ley</translation>
</message>
<message>
<source>Use MI</source>
<translation>Usar MI</translation>
</message>
<message>
<source>Draw each law at the size that the points give at this epicentre</source>
<translation>Dibujar cada ley con la magnitud que dan los puntos en este epicentro</translation>
</message>
<message>
<source>Fields and depth</source>
<translation>Campos y profundidad</translation>
</message>
<message>
<source>Depth</source>
<translation>Profundidad</translation>
</message>
<message>
<source>Event</source>
<translation>Evento</translation>
</message>
<message>
<source>Laws</source>
<translation>Leyes</translation>
</message>
<message>
<source>Size</source>
<translation>Magnitud</translation>
</message>
<message>
<source>Colour by basin</source>
<translation>Colorear por cuenca</translation>
</message>
<message>
<source>Macroseis: intensity plot</source>
<translation>Macroseis: gráfico de intensidad</translation>
</message>
<message>
<source>Export the plot as PNG, SVG or PDF</source>
<translation>Exportar el gráfico como PNG, SVG o PDF</translation>
</message>
<message>
<source>Click or drag to select on the map; hold Shift to add</source>
<translation>Pulse o arrastre para seleccionar en el mapa; con Mayús, añade</translation>
</message>
<message>
<source>Choose points, and their intensity field.</source>
<translation>Elija puntos y su campo de intensidad.</translation>
</message>
<message>
<source>rows of the layer have no degree or position</source>
<translation>filas de la capa no tienen grado o posición</translation>
</message>
<message>
<source> (simulated data)</source>
<translation> (datos simulados)</translation>
</message>
<message>
<source>Export the plot</source>
<translation>Exportar el gráfico</translation>
</message>
<message>
<source>Cannot write</source>
<translation>No se puede escribir</translation>
</message>
<message>
<source>Drawn isoseismals</source>
<translation>Isosistas trazadas</translation>
</message>
<message>
<source>Earthquake</source>
<translation>Terremoto</translation>
</message>
<message>
<source>Draw some isoseismals first.</source>
<translation>Trace antes algunas isosistas.</translation>
</message>
<message>
<source>Place the rest</source>
<translation>Situar las demás</translation>
</message>
<message>
<source>Draw isoseismals</source>
<translation>Trazar isosistas</translation>
</message>
<message>
<source>Measure the drawn isoseismals</source>
<translation>Medir las isosistas trazadas</translation>
</message>
<message>
<source>Open example</source>
<translation>Abrir el ejemplo</translation>
</message>
<message>
<source>Download a real earthquake</source>
<translation>Descargar un terremoto real</translation>
</message>
<message>
<source>Intensity plot</source>
<translation>Gráfico de intensidad</translation>
</message>
<message>
<source>Open a model in the builder</source>
<translation>Abrir un modelo en el modelador</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>In this QGIS, open it from the Processing toolbox.</source>
<translation>En este QGIS, ábralo desde la caja de herramientas de Procesos.</translation>
</message>
<message>
<source>Edit a Copy of the Model…</source>
<translation>Editar una copia del modelo…</translation>
</message>
<message>
<source>The map is finished.</source>
<translation>El mapa está terminado.</translation>
</message>
<message>
<source>Open its figure</source>
<translation>Abrir su figura</translation>
</message>
<message>
<source>The earthquake of a report that has no place yet.</source>
<translation>El terremoto de una observación que aún no tiene lugar.</translation>
</message>
<message>
<source>Search the gazetteer</source>
<translation>Buscar en el nomenclátor</translation>
</message>
<message>
<source>Or type longitude and latitude, and press Enter</source>
<translation>O escriba longitud y latitud, y pulse Intro</translation>
</message>
<message>
<source>Take this place</source>
<translation>Tomar este lugar</translation>
</message>
<message>
<source>Click on the map</source>
<translation>Señalar en el mapa</translation>
</message>
<message>
<source>Set aside</source>
<translation>Apartar</translation>
</message>
<message>
<source>Undo</source>
<translation>Deshacer</translation>
</message>
<message>
<source>in doubt</source>
<translation>en duda</translation>
</message>
<message>
<source>Reports left to place: {count:,}. Your places are kept in {file}, in the study's folder.</source>
<translation>Observaciones por situar: {count:,}. Sus lugares se guardan en {file}, en la carpeta del estudio.</translation>
</message>
<message>
<source>Open a study first.</source>
<translation>Abra antes un estudio.</translation>
</message>
<message>
<source>Write the longitude and then the latitude, such as -3.99 36.95.</source>
<translation>Escriba la longitud y después la latitud, como -3.99 36.95.</translation>
</message>
<message>
<source>This project does not show a study's reports.</source>
<translation>Este proyecto no muestra las observaciones de un estudio.</translation>
</message>
<message>
<source>its place was not found</source>
<translation>no se encontró su lugar</translation>
</message>
<message>
<source>The study's reports cannot be written.</source>
<translation>No se pueden escribir las observaciones del estudio.</translation>
</message>
<message>
<source>Check that its folder can be.</source>
<translation>Compruebe que se puede escribir en su carpeta.</translation>
</message>
<message>
<source>outside the basins</source>
<translation>fuera de las cuencas</translation>
</message>
<message>
<source>other basins</source>
<translation>otras cuencas</translation>
</message>
<message>
<source>Reading…</source>
<translation>Leyendo…</translation>
</message>
<message>
<source>(found by itself)</source>
<translation>(se halla sola)</translation>
</message>
<message>
<source>Read the report</source>
<translation>Leer el informe</translation>
</message>
<message>
<source>Open its folder</source>
<translation>Abrir su carpeta</translation>
</message>
<message>
<source>The study is finished.</source>
<translation>El estudio ha terminado.</translation>
</message>
<message>
<source>It runs in the background.</source>
<translation>Se ejecuta en segundo plano.</translation>
</message>
</context>
</TS>
