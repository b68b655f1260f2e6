<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made, and not yet read by a native speaker. -->
<TS version="2.1" language="pt" sourcelanguage="en">
<context>
<name>Macroseis</name>
<message>
<source>Catalogue to validated law</source>
<translation>De um catálogo a uma lei validada</translation>
</message>
<message>
<source>Imports the intensities and the earthquakes of a catalogue, fits a law, and tests it on the same data.</source>
<translation>Importa as intensidades e os sismos de um catálogo, ajusta uma lei e testa-a nos mesmos dados.</translation>
</message>
<message>
<source>File of intensities</source>
<translation>Ficheiro de intensidades</translation>
</message>
<message>
<source>File of earthquakes</source>
<translation>Ficheiro de sismos</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Completeness cut (degree)</source>
<translation>Corte de completude (grau)</translation>
</message>
<message>
<source>File to basins and profile</source>
<translation>De um ficheiro a bacias e perfil</translation>
</message>
<message>
<source>Imports one earthquake's intensities, maps their residuals onto basins, and draws a cross-section.</source>
<translation>Importa as intensidades de um sismo, cartografa os seus resíduos sobre as bacias e desenha um corte.</translation>
</message>
<message>
<source>Depth (km)</source>
<translation>Profundidade (km)</translation>
</message>
<message>
<source>Law</source>
<translation>Lei</translation>
</message>
<message>
<source>Epicentre, if the file has none</source>
<translation>Epicentro, se o ficheiro não o tiver</translation>
</message>
<message>
<source>Its magnitude or I0</source>
<translation>A sua magnitude ou I0</translation>
</message>
<message>
<source>Law file, instead</source>
<translation>Ou um ficheiro de lei</translation>
</message>
<message>
<source>Basins or geological units</source>
<translation>Bacias ou unidades geológicas</translation>
</message>
<message>
<source>Section line</source>
<translation>Linha do corte</translation>
</message>
<message>
<source>DEM</source>
<translation>MDE</translation>
</message>
<message>
<source>Swath width (km)</source>
<translation>Largura do corredor (km)</translation>
</message>
<message>
<source>File to location and residuals</source>
<translation>De um ficheiro a localização e resíduos</translation>
</message>
<message>
<source>Imports intensities, locates each earthquake, finds the residuals about that location, and prints the map.</source>
<translation>Importa intensidades, localiza cada sismo, obtém os resíduos em relação a essa localização e imprime o mapa.</translation>
</message>
<message>
<source>Folder to tendencies and regions</source>
<translation>De uma pasta a tendências e regiões</translation>
</message>
<message>
<source>Imports a folder of intensity points, gives each earthquake the probability of each attenuation tendency, and finds the regions. Without zones it needs ten earthquakes.</source>
<translation>Importa uma pasta de pontos de intensidade, dá a cada sismo a probabilidade de cada tendência de atenuação e obtém as regiões. Sem zonas precisa de dez sismos.</translation>
</message>
<message>
<source>Folder of intensities</source>
<translation>Pasta de intensidades</translation>
</message>
<message>
<source>Zones</source>
<translation>Zonas</translation>
</message>
<message>
<source>Bandwidth (km)</source>
<translation>Largura de banda (km)</translation>
</message>
<message>
<source>Isoseismals to regions</source>
<translation>De isossistas a regiões</translation>
</message>
<message>
<source>Measures digitised isoseismals, classifies each earthquake's attenuation tendency, and finds the regions. Without zones it needs ten earthquakes, or a bandwidth.</source>
<translation>Mede isossistas digitalizadas, classifica a tendência de atenuação de cada sismo e obtém as regiões. Sem zonas precisa de dez sismos ou de uma largura de banda.</translation>
</message>
<message>
<source>Isoseismals</source>
<translation>Isossistas</translation>
</message>
<message>
<source>Intensity field</source>
<translation>Campo da intensidade</translation>
</message>
<message>
<source>Event field</source>
<translation>Campo do evento</translation>
</message>
<message>
<source>Map of attenuation tendencies</source>
<translation>Mapa de tendências de atenuação</translation>
</message>
<message>
<source>From a table of isoseismal radii to the map of each earthquake's attenuation tendency, with its regions. For intensity points, use Study.</source>
<translation>De uma tabela de raios de isossistas ao mapa da tendência de atenuação de cada sismo, com as suas regiões. Para pontos de intensidade, use Estudo.</translation>
</message>
<message>
<source>File of radii</source>
<translation>Ficheiro de raios</translation>
</message>
<message>
<source>Map of residuals on basins</source>
<translation>Mapa de resíduos sobre bacias</translation>
</message>
<message>
<source>From a file of intensities to the map of their residuals, with the test of your basins. The origin is the file's own, or is located.</source>
<translation>De um ficheiro de intensidades ao mapa dos seus resíduos, com o teste das suas bacias. A origem é a do ficheiro, ou é localizada.</translation>
</message>
<message>
<source>Map of rms[MI] contours</source>
<translation>Mapa de isolinhas de rms[MI]</translation>
</message>
<message>
<source>From a file of one earthquake's intensities to Bakun and Wentworth's map of its intensity centre, with contours of confidence and of MI.</source>
<translation>De um ficheiro de intensidades de um sismo ao mapa de Bakun e Wentworth do seu centro de intensidade, com isolinhas de confiança e de MI.</translation>
</message>
<message>
<source>Aggregate witnesses</source>
<translation>Calcular a média dos testemunhos</translation>
</message>
<message>
<source>Averages single witnesses, such as EMSC's testimonies, in cells of a given size.</source>
<translation>Faz a média de testemunhas individuais, como os testemunhos do EMSC, em células de um dado tamanho.</translation>
</message>
<message>
<source>Each cell has the mean `intensity` of its witnesses, their number `nresp`, their standard deviation `spread`, and `i_sd`, the σ of that mean. It stands at their mean position. The other algorithms weigh it by `nresp` and `i_sd`. Witnesses who felt nothing count as degree I.</source>
<translation>Cada célula tem a `intensity` média das suas testemunhas, o seu número `nresp`, o seu desvio-padrão `spread` e `i_sd`, o σ dessa média. Fica na sua posição média. Os outros algoritmos ponderam-na por `nresp` e `i_sd`. Quem nada sentiu conta como grau I.</translation>
</message>
<message>
<source>Intensity points</source>
<translation>Pontos de intensidade</translation>
</message>
<message>
<source>Felt reports, in any CRS.</source>
<translation>Observações macrossísmicas, em qualquer SRC.</translation>
</message>
<message>
<source>Numbers or text: 7, 7.5, VII, VII-VIII, 7-8. Codes such as F and NF have no degree: maps and 'locate' take them as limits, and the rest count them and leave them out.</source>
<translation>Números ou texto: 7, 7.5, VII, VII-VIII, 7-8. Códigos como F e NF não têm grau: os mapas e 'locate' tomam-nos como limites, e os restantes contam-nos e excluem-nos.</translation>
</message>
<message>
<source>Which earthquake each row belongs to. Leave it empty for a single one.</source>
<translation>A que sismo pertence cada linha. Deixe vazio se for só um.</translation>
</message>
<message>
<source>Lowest intensity used</source>
<translation>Intensidade mínima usada</translation>
</message>
<message>
<source>Lower ones are left out.</source>
<translation>As menores são excluídas.</translation>
</message>
<message>
<source>Responses field</source>
<translation>Campo das respostas</translation>
</message>
<message>
<source>How many people's answers each point averages: more weigh more. The fields i_sd and quality count too, where the layer has them.</source>
<translation>De quantas respostas cada ponto é a média: quantas mais, mais pesa. Os campos i_sd e quality também contam, se a camada os tiver.</translation>
</message>
<message>
<source>Survey field</source>
<translation>Campo do inquérito</translation>
</message>
<message>
<source>Which survey each row is of, such as a field team's or the internet's. Each has a level of its own. Leave it empty to pool them as they are.</source>
<translation>De que inquérito é cada linha, como o de uma equipa de campo ou o da internet. Cada um tem o seu nível. Deixe vazio para os juntar tal como estão.</translation>
</message>
<message>
<source>Cell size (km)</source>
<translation>Tamanho da célula (km)</translation>
</message>
<message>
<source>The side of a cell.</source>
<translation>O lado de uma célula.</translation>
</message>
<message>
<source>Fewest witnesses in a cell</source>
<translation>Mínimo de testemunhas por célula</translation>
</message>
<message>
<source>Cells with fewer are counted in the log, and left out.</source>
<translation>As células com menos são contadas no registo e excluídas.</translation>
</message>
<message>
<source>Intensity cells</source>
<translation>Células de intensidade</translation>
</message>
<message>
<source>Fields event_id, intensity, nresp, i_sd, spread and scale.</source>
<translation>Campos event_id, intensity, nresp, i_sd, spread e scale.</translation>
</message>
<message>
<source>Attenuation map from points</source>
<translation>Mapa de atenuação a partir de pontos</translation>
</message>
<message>
<source>Maps how fast intensity decays, from a catalogue's points, with no I0 and no classes.</source>
<translation>Cartografa a rapidez com que a intensidade decai, com os pontos de um catálogo, sem I0 nem classes.</translation>
</message>
<message>
<source>The decay varies along each path, beside each earthquake's own level and decay, and only as far as the data ask. The map gives the degrees that are lost over the first 50 km from a source on such ground. It is blank where a checkerboard of 130 km would not come back.</source>
<translation>O decaimento varia ao longo de cada trajeto, a par do nível e do decaimento próprios de cada sismo, e só tanto quanto os dados pedem. O mapa dá os graus que se perdem nos primeiros 50 km a partir de uma fonte nesse terreno. Fica em branco onde um xadrez de 130 km não seria recuperado.</translation>
</message>
<message>
<source>`SKILL` is the share of the scatter about one law that the map explains in earthquakes left out. Each region has the weights `p_…` of López Casado's five tendencies, so Scenario can use it.</source>
<translation>`SKILL` é a parte da dispersão em torno de uma só lei que o mapa explica em sismos excluídos. Cada região tem os pesos `p_…` das cinco tendências de López Casado, para uso em Cenário.</translation>
</message>
<message>
<source>Or one epicentre</source>
<translation>Ou um epicentro</translation>
</message>
<message>
<source>Pick it on the map, or write it as -8.8,38.9 [EPSG:4326].</source>
<translation>Escolha-o no mapa ou escreva-o como -8.8,38.9 [EPSG:4326].</translation>
</message>
<message>
<source>A magnitude or I0, as the law requires.</source>
<translation>Uma magnitude ou I0, conforme a lei exija.</translation>
</message>
<message>
<source>Earthquakes</source>
<translation>Sismos</translation>
</message>
<message>
<source>Epicentres. For one, you may type EPICENTRE instead.</source>
<translation>Epicentros. Se for só um, pode escrever EPICENTRE em vez disso.</translation>
</message>
<message>
<source>Their magnitude or I0 field</source>
<translation>O seu campo de magnitude ou I0</translation>
</message>
<message>
<source>Ruptures</source>
<translation>Roturas</translation>
</message>
<message>
<source>The output of 'importruptures', or any polygons with depths in Z, or traces, which stand for vertical faults 15 km deep. With several earthquakes, each needs its event_id.</source>
<translation>A saída de 'importruptures', ou polígonos com profundidades em Z, ou traços, que representam falhas verticais com 15 km de profundidade. Com vários sismos, cada uma precisa do seu event_id.</translation>
</message>
<message>
<source>Id field of the earthquakes</source>
<translation>Campo de id dos sismos</translation>
</message>
<message>
<source>Matched with EVENT_FIELD.</source>
<translation>É comparado com EVENT_FIELD.</translation>
</message>
<message>
<source>Depth field of the earthquakes</source>
<translation>Campo de profundidade dos sismos</translation>
</message>
<message>
<source>In km.</source>
<translation>Em km.</translation>
</message>
<message>
<source>For EPICENTRE, and for earthquakes whose depth is not given.</source>
<translation>Para EPICENTRE e para os sismos sem profundidade dada.</translation>
</message>
<message>
<source>'auto' picks for each earthquake the law that suits its place, its size and its kind of data, and says which and why. Or name one of the catalogue: some take a magnitude as the size, and some the epicentral intensity I0.</source>
<translation>'auto' escolhe para cada sismo a lei adequada ao seu lugar, tamanho e tipo de dados, e diz qual e porquê. Ou indique uma do catálogo: umas tomam como tamanho uma magnitude e outras a intensidade epicentral I0.</translation>
</message>
<message>
<source>A law of your own, fitted or typed. It overrides LAW.</source>
<translation>Uma lei sua, ajustada ou escrita. Prevalece sobre LAW.</translation>
</message>
<message>
<source>Land only</source>
<translation>Só terra</translation>
</message>
<message>
<source>Blanks the sea, but not the towns on the coast.</source>
<translation>Deixa o mar em branco, mas não as povoações costeiras.</translation>
</message>
<message>
<source>Mask</source>
<translation>Máscara</translation>
</message>
<message>
<source>Polygons to keep the map to, such as a finer coast or a country.</source>
<translation>Polígonos a que limitar o mapa, como uma costa mais fina ou um país.</translation>
</message>
<message>
<source>By default it suits the extent.</source>
<translation>Por omissão adapta-se à extensão.</translation>
</message>
<message>
<source>Extent</source>
<translation>Extensão</translation>
</message>
<message>
<source>The ground to cover, in any CRS. By default it suits the data.</source>
<translation>O terreno a cobrir, em qualquer SRC. Por omissão adapta-se aos dados.</translation>
</message>
<message>
<source>Attenuation surface</source>
<translation>Superfície de atenuação</translation>
</message>
<message>
<source>The degrees lost over the first 50 km, and the standard error.</source>
<translation>Os graus perdidos nos primeiros 50 km e o erro-padrão.</translation>
</message>
<message>
<source>Degrees lost in 50 km</source>
<translation>Graus perdidos em 50 km</translation>
</message>
<message>
<source>Bands of that loss: low, high, loss, se, n, dominant, and p_vhigh to p_vlow.</source>
<translation>Faixas dessa perda: low, high, loss, se, n, dominant, e de p_vhigh a p_vlow.</translation>
</message>
<message>
<source>Report</source>
<translation>Relatório</translation>
</message>
<message>
<source>the check on earthquakes left out, and where the five tendencies fall.</source>
<translation>a verificação com sismos excluídos e onde caem as cinco tendências.</translation>
</message>
<message>
<source>One HTML file: {contents}</source>
<translation>Um ficheiro HTML: {contents}</translation>
</message>
<message>
<source>The share explained in earthquakes left out</source>
<translation>A parte explicada em sismos excluídos</translation>
</message>
<message>
<source>Plots as vector files</source>
<translation>Gráficos como ficheiros vetoriais</translation>
</message>
<message>
<source>An SVG of each plot of the report.</source>
<translation>Um SVG de cada gráfico do relatório.</translation>
</message>
<message>
<source>Bakun–Wentworth rms[MI] contours</source>
<translation>Contornos rms[MI] de Bakun–Wentworth</translation>
</message>
<message>
<source>Finds the intensity centre and magnitude MI as published by Bakun and Wentworth (1997).</source>
<translation>Determina o centro de intensidade e a magnitude MI tal como publicado por Bakun e Wentworth (1997).</translation>
</message>
<message>
<source>At each trial epicentre, every observation gives a magnitude. MI is their mean, and rms their scatter; rms[MI] is that less its minimum, which is the intensity centre.</source>
<translation>Em cada epicentro de ensaio, cada observação dá uma magnitude. MI é a sua média e rms a sua dispersão; rms[MI] é esta menos o seu mínimo, que é o centro de intensidades.</translation>
</message>
<message>
<source>The confidence contours are those of rms[MI] that hold the epicentre with 50, 80 and 95 % confidence; `rms_mi` is each one's value. They, and the interval of MI, are calibrated by Locate's probability, and close where that finds no source plausible. `REGIONS=bootstrap` gives the contours that hold those shares of resampled centres instead, which are far too small.</source>
<translation>As curvas de confiança são as de rms[MI] que contêm o epicentro com 50, 80 e 95 % de confiança; `rms_mi` é o valor de cada uma. São calibradas, tal como o intervalo de MI, pela probabilidade de Localizar, e fecham onde esta não vê uma fonte plausível. `REGIONS=bootstrap` dá antes as curvas que contêm essas frações dos centros reamostrados, que são demasiado pequenas.</translation>
</message>
<message>
<source>The weights can put a false minimum about 150 km away. So the centre is the best minimum where Locate finds a source plausible, and `deep_lon`, `deep_lat` and `deep_mi` give any deeper one. `local_lon`, `local_lat` and `local_mi` give the minimum among the strong reports, where the deepest is elsewhere.</source>
<translation>Os pesos podem criar um mínimo falso a cerca de 150 km. Por isso o centro é o melhor mínimo onde Localizar acha plausível uma fonte, e `deep_lon`, `deep_lat` e `deep_mi` dão outro mais fundo, se existir. `local_lon`, `local_lat` e `local_mi` dão o mínimo entre as observações fortes, se o mais fundo estiver noutro lado.</translation>
</message>
<message>
<source>Only this earthquake</source>
<translation>Só este sismo</translation>
</message>
<message>
<source>Its id, in a layer of several.</source>
<translation>O seu id, numa camada com vários.</translation>
</message>
<message>
<source>Prior on the magnitude</source>
<translation>Distribuição a priori da magnitude</translation>
</message>
<message>
<source>For a magnitude that the reports must give. By default it is that of the region and the kind of record; 'none' removes it; or give a magnitude and its σ, such as 6.2, 0.5.</source>
<translation>Para uma magnitude que as observações tenham de dar. Por omissão é a da região e do tipo de registo; 'none' retira-a; ou dê uma magnitude e o seu σ, como 6.2, 0.5.</translation>
</message>
<message>
<source>Weighting</source>
<translation>Ponderação</translation>
</message>
<message>
<source>'distance' is the paper's taper to 150 km; 'none' follows Le Goff et al.</source>
<translation>'distance' é a do artigo, que decresce até 150 km; 'none' segue Le Goff et al.</translation>
</message>
<message>
<source>Where to search</source>
<translation>Onde procurar</translation>
</message>
<message>
<source>'plausible' keeps to where Locate allows a source; 'whole' takes the least rms anywhere.</source>
<translation>'plausible' limita-se a onde Localizar admite uma fonte; 'whole' toma o menor rms de qualquer lugar.</translation>
</message>
<message>
<source>Confidence contours</source>
<translation>Curvas de confiança</translation>
</message>
<message>
<source>'calibrated' hold what they say; 'bootstrap' resamples the points.</source>
<translation>As 'calibrated' cumprem o que dizem; 'bootstrap' reamostra os pontos.</translation>
</message>
<message>
<source>The source depth, for laws that use it.</source>
<translation>A profundidade da fonte, para as leis que a usam.</translation>
</message>
<message>
<source>Resamples</source>
<translation>Reamostragens</translation>
</message>
<message>
<source>For the bootstrap. With 0, there are no confidence contours of either kind.</source>
<translation>Para o bootstrap. Com 0 não há curvas de confiança de nenhum tipo.</translation>
</message>
<message>
<source>Seed</source>
<translation>Semente</translation>
</message>
<message>
<source>Of the resampling.</source>
<translation>Da reamostragem.</translation>
</message>
<message>
<source>Levels of rms[MI]</source>
<translation>Níveis de rms[MI]</translation>
</message>
<message>
<source>Numbers with commas between. By default, round values. Published ones may go here.</source>
<translation>Números separados por vírgulas. Por omissão, valores redondos. Pode pôr aqui os publicados.</translation>
</message>
<message>
<source>Levels of MI</source>
<translation>Níveis de MI</translation>
</message>
<message>
<source>Numbers with commas between. By default, round values.</source>
<translation>Números separados por vírgulas. Por omissão, valores redondos.</translation>
</message>
<message>
<source>Site corrections</source>
<translation>Correções de sítio</translation>
</message>
<message>
<source>The output of 'sitecorrections', the sites or bands of a catalogue's residuals, or any points or polygons with a 'term' in degrees.</source>
<translation>A saída de 'sitecorrections', os sítios ou faixas dos resíduos de um catálogo, ou pontos ou polígonos com um 'term' em graus.</translation>
</message>
<message>
<source>Map of the ground</source>
<translation>Mapa do terreno</translation>
</message>
<message>
<source>The surface of a catalogue's residuals, as the correction wherever no site's term applies.</source>
<translation>A superfície de resíduos de um catálogo, como correção onde não se aplique o termo de um sítio.</translation>
</message>
<message>
<source>Reach of a site's correction (km)</source>
<translation>Alcance da correção de um sítio (km)</translation>
</message>
<message>
<source>A site's term applies within this distance of it.</source>
<translation>O termo de um sítio aplica-se até esta distância.</translation>
</message>
<message>
<source>Intensity centre</source>
<translation>Centro de intensidade</translation>
</message>
<message>
<source>A point for each earthquake, with its size mi, the 95 % interval mi_low to mi_high, its law and any warning. One with too few points has a row with no geometry.</source>
<translation>Um ponto por sismo, com a sua magnitude mi, o intervalo de 95 % de mi_low a mi_high, a sua lei e os avisos. O que tiver pontos a menos dá uma linha sem geometria.</translation>
</message>
<message>
<source>rms[MI] contours</source>
<translation>Contornos de rms[MI]</translation>
</message>
<message>
<source>Lines with event_id and rms_mi.</source>
<translation>Linhas com event_id e rms_mi.</translation>
</message>
<message>
<source>MI contours</source>
<translation>Contornos de MI</translation>
</message>
<message>
<source>Lines with event_id and mi.</source>
<translation>Linhas com event_id e mi.</translation>
</message>
<message>
<source>Confidence contours of rms[MI]</source>
<translation>Curvas de confiança de rms[MI]</translation>
</message>
<message>
<source>Polygons with level (50, 80, 95), rms_mi, and the radius of a circle of their area.</source>
<translation>Polígonos com level (50, 80, 95), rms_mi e o raio de um círculo com a sua área.</translation>
</message>
<message>
<source>Contours of rms[MI]</source>
<translation>Isolinhas de rms[MI]</translation>
</message>
<message>
<source>Lines with level and rms_mi. closing is 1 for a stretch that is no contour.</source>
<translation>Linhas com level e rms_mi. closing é 1 num troço que não é uma isolinha.</translation>
</message>
<message>
<source>rms[MI]</source>
<translation>rms[MI]</translation>
</message>
<message>
<source>Polygons with low and high, for a figure in which the contours do not close.</source>
<translation>Polígonos com low e high, para uma figura em que as isolinhas não fecham.</translation>
</message>
<message>
<source>rms[MI] grid</source>
<translation>Grelha de rms[MI]</translation>
</message>
<message>
<source>Band 1 is rms[MI] and band 2 MI; a catalogue has two for each earthquake.</source>
<translation>A banda 1 é rms[MI] e a 2, MI; um catálogo tem duas por sismo.</translation>
</message>
<message>
<source>distance</source>
<translation>distância</translation>
</message>
<message>
<source>none</source>
<translation>sem efeito</translation>
</message>
<message>
<source>plausible</source>
<translation>plausível</translation>
</message>
<message>
<source>whole</source>
<translation>toda a grelha</translation>
</message>
<message>
<source>calibrated</source>
<translation>calibradas</translation>
</message>
<message>
<source>bootstrap</source>
<translation>reamostragem</translation>
</message>
<message>
<source>Classify attenuation tendency</source>
<translation>Classificar a tendência de atenuação</translation>
</message>
<message>
<source>Gives each epicentre one of the five attenuation tendencies of López Casado et al. (2000).</source>
<translation>Atribui a cada epicentro uma das cinco tendências de atenuação de López Casado et al. (2000).</translation>
</message>
<message>
<source>Up to I0 VIII, the third and fourth isoseismal radii decide, or else the second. Above it, for a half degree, or without those radii, the tendency is that of the law with the lowest rms.</source>
<translation>Até I0 VIII decidem os raios da terceira e da quarta isossista ou, senão, o da segunda. Acima disso, com meio grau ou sem esses raios, a tendência é a da lei com menor rms.</translation>
</message>
<message>
<source>`basis` gives the reason. `b3` is the slope of ln I = ln I0 − b3·R, in 1/km, and `rms` the misfit of the tendency's law. `warning` flags radii that shrink outward, or an isoseismal above I0.</source>
<translation>`basis` dá o motivo. `b3` é o declive de ln I = ln I0 − b3·R, em 1/km, e `rms` o desajuste da lei da tendência. `warning` assinala raios que diminuem para fora ou uma isossista acima de I0.</translation>
</message>
<message>
<source>If you have intensity points and no radii, use Tendency from points.</source>
<translation>Se tem pontos de intensidade e não raios, use Tendência a partir de pontos.</translation>
</message>
<message>
<source>Epicentres with radii</source>
<translation>Epicentros com raios</translation>
</message>
<message>
<source>Points with the radii in km of isoseismals II to XII, in fields r_2 to r_12.</source>
<translation>Pontos com os raios em km das isossistas II a XII, nos campos r_2 a r_12.</translation>
</message>
<message>
<source>I0 field</source>
<translation>Campo de I0</translation>
</message>
<message>
<source>The epicentral intensity: 8, 7.5 or VIII.</source>
<translation>A intensidade epicentral: 8, 7.5 ou VIII.</translation>
</message>
<message>
<source>Attenuation tendency</source>
<translation>Tendência de atenuação</translation>
</message>
<message>
<source>Adds tendency (very_high, high, medium, low, very_low), basis, b3, rms and warning.</source>
<translation>Acrescenta tendency (very_high, high, medium, low, very_low), basis, b3, rms e warning.</translation>
</message>
<message>
<source>the radii of each class, with its law.</source>
<translation>os raios de cada classe, com a sua lei.</translation>
</message>
<message>
<source>Convert magnitudes</source>
<translation>Converter magnitudes</translation>
</message>
<message>
<source>Converts Ms, mb and mbLg to Mw, and mb to I0.</source>
<translation>Converte Ms, mb e mbLg em Mw, e mb em I0.</translation>
</message>
<message>
<source>Mw comes from Johnston's (1996) relations for stable continental crust, as in Le Goff et al. (2014), with mbLg taken as mb. `i0_mb` inverts mb = 2.86 + 0.035·I0², which López Casado et al. (2000) use for offshore earthquakes.</source>
<translation>Mw vem das relações de Johnston (1996) para crosta continental estável, como em Le Goff et al. (2014), tomando mbLg por mb. `i0_mb` inverte mb = 2,86 + 0,035·I0², que López Casado et al. (2000) usam para sismos no mar.</translation>
</message>
<message>
<source>An Mw is copied. Where no relation applies, `mw` is NULL and `mw_note` says why.</source>
<translation>Uma Mw é copiada. Se nenhuma relação se aplica, `mw` é NULL e `mw_note` diz porquê.</translation>
</message>
<message>
<source>Points, or a table.</source>
<translation>Pontos ou uma tabela.</translation>
</message>
<message>
<source>Magnitude field</source>
<translation>Campo da magnitude</translation>
</message>
<message>
<source>As reported.</source>
<translation>Tal como foi publicada.</translation>
</message>
<message>
<source>Type field</source>
<translation>Campo do tipo</translation>
</message>
<message>
<source>Mw, Ms, mb or mbLg.</source>
<translation>Mw, Ms, mb ou mbLg.</translation>
</message>
<message>
<source>Earthquakes with Mw</source>
<translation>Sismos com Mw</translation>
</message>
<message>
<source>Adds mw, i0_mb and mw_note.</source>
<translation>Acrescenta mw, i0_mb e mw_note.</translation>
</message>
<message>
<source>Download intensities</source>
<translation>Descarregar intensidades</translation>
</message>
<message>
<source>Fetches the intensity points of earthquakes from AHEAD, ASMI, the USGS or EMSC.</source>
<translation>Obtém os pontos de intensidade de sismos do AHEAD, ASMI, USGS ou EMSC.</translation>
</message>
<message>
<source>The layers are those of `importintensities`. From the USGS it also brings the rupture, where there is one; EMSC's single witnesses are averaged in cells of 5 km. Each layer carries the credit, the licence and the date of retrieval, and so does any figure made from it.</source>
<translation>As camadas são as de `importintensities`. Do USGS traz também a rotura, se existir; das testemunhas do EMSC faz-se a média em células de 5 km. Cada camada leva o crédito, a licença e a data de obtenção, tal como qualquer figura feita com ela.</translation>
</message>
<message>
<source>An earthquake that fails is listed among the rejected rows, and stops nothing. Replies are kept in your profile, so a rerun works offline.</source>
<translation>Um sismo que falhe figura entre as linhas rejeitadas e não interrompe nada. As respostas ficam no seu perfil, pelo que repetir funciona sem ligação.</translation>
</message>
<message>
<source>Service</source>
<translation>Serviço</translation>
</message>
<message>
<source>ahead: Europe, 1000 to 1899. asmi: Italy, 1000 to 2020. usgs: Did You Feel It?, worldwide. emsc: witnesses' testimonies, worldwide.</source>
<translation>ahead: Europa, de 1000 a 1899. asmi: Itália, de 1000 a 2020. usgs: Did You Feel It?, todo o mundo. emsc: testemunhos, todo o mundo.</translation>
</message>
<message>
<source>The output of 'findearthquakes'. Tick 'Selected features only' for some.</source>
<translation>A saída de 'findearthquakes'. Marque 'Apenas elementos selecionados' para alguns.</translation>
</message>
<message>
<source>Or their ids</source>
<translation>Ou os seus id</translation>
</message>
<message>
<source>With commas between, such as 17551101_0930_000 for AHEAD or ci3144585 for the USGS.</source>
<translation>Separados por vírgulas, como 17551101_0930_000 para o AHEAD ou ci3144585 para o USGS.</translation>
</message>
<message>
<source>Id field</source>
<translation>Campo de id</translation>
</message>
<message>
<source>The service's ids.</source>
<translation>Os id do serviço.</translation>
</message>
<message>
<source>Ask again, whatever is cached</source>
<translation>Pedir de novo, mesmo que esteja em cache</translation>
</message>
<message>
<source>By default, a reply that is under a day old is taken from the cache in your profile.</source>
<translation>Por omissão, uma resposta com menos de um dia vem da cache do seu perfil.</translation>
</message>
<message>
<source>Time-out (s)</source>
<translation>Tempo de espera (s)</translation>
</message>
<message>
<source>How long the service may stay silent. A reply may have 100 MB.</source>
<translation>Quanto tempo o serviço pode ficar calado. Uma resposta pode ter 100 MB.</translation>
</message>
<message>
<source>Another address</source>
<translation>Outro endereço</translation>
</message>
<message>
<source>Replaces the scheme and host, as for a mirror.</source>
<translation>Substitui o protocolo e o servidor, como para uma réplica.</translation>
</message>
<message>
<source>Intensities</source>
<translation>Intensidades</translation>
</message>
<message>
<source>As from 'importintensities'.</source>
<translation>Como as de 'importintensities'.</translation>
</message>
<message>
<source>The origins that the service gives.</source>
<translation>As origens que o serviço dá.</translation>
</message>
<message>
<source>As from 'importruptures'.</source>
<translation>Como as de 'importruptures'.</translation>
</message>
<message>
<source>Rejected rows</source>
<translation>Linhas rejeitadas</translation>
</message>
<message>
<source>Each row that is not in the output: its line, the reason, its text and file.</source>
<translation>Cada linha que não está na saída: o seu número, o motivo, o texto e o ficheiro.</translation>
</message>
<message>
<source>Estimate depth and magnitude</source>
<translation>Estimar profundidade e magnitude</translation>
</message>
<message>
<source>Estimates depth together with magnitude, over a weighted set of laws, as QUake-MD does.</source>
<translation>Estima a profundidade juntamente com a magnitude, com um conjunto ponderado de leis, como o QUake-MD.</translation>
</message>
<message>
<source>The intensities are binned by degree, and I0 joins them as a point at the epicentre. Each law gives a probability of depth and magnitude, and these are summed with the laws' weights. `MIN_INTENSITY` is the degree from which the survey is complete.</source>
<translation>As intensidades agrupam-se por grau, e I0 junta-se-lhes como um ponto no epicentro. Cada lei dá uma probabilidade de profundidade e magnitude, e estas somam-se com os pesos das leis. `MIN_INTENSITY` é o grau a partir do qual o inquérito é completo.</translation>
</message>
<message>
<source>Intensities constrain depth poorly, and it rests heavily on I0: `warning` says when the answer is mostly the prior. The intervals are 95 %. With no law named, the magnitude is found as in `locate`; with laws of your own it takes those as right, and its interval is far narrower.</source>
<translation>As intensidades restringem mal a profundidade, que depende muito de I0: `warning` avisa quando a resposta é sobretudo a distribuição a priori. Os intervalos são de 95 %. Sem indicar uma lei, a magnitude é obtida como em `locate`; com leis próprias toma-as por certas, e o seu intervalo é muito mais estreito.</translation>
</message>
<message>
<source>Their I0 field</source>
<translation>O seu campo de I0</translation>
</message>
<message>
<source>The epicentral intensity, which holds most of what is known of depth.</source>
<translation>A intensidade epicentral, que contém quase tudo o que se sabe da profundidade.</translation>
</message>
<message>
<source>Built-in laws</source>
<translation>Leis incluídas</translation>
</message>
<message>
<source>By default, those that suit each earthquake and use depth.</source>
<translation>Por omissão, as adequadas a cada sismo que usam a profundidade.</translation>
</message>
<message>
<source>Law files</source>
<translation>Ficheiros de lei</translation>
</message>
<message>
<source>Law files, or QUake-MD's tables of weight, C1, C2, β and γ.</source>
<translation>Ficheiros de lei, ou tabelas do QUake-MD com peso, C1, C2, β e γ.</translation>
</message>
<message>
<source>Greatest depth (km)</source>
<translation>Profundidade máxima (km)</translation>
</message>
<message>
<source>The prior's upper limit.</source>
<translation>O limite superior a priori.</translation>
</message>
<message>
<source>Least depth (km)</source>
<translation>Profundidade mínima (km)</translation>
</message>
<message>
<source>Its lower limit.</source>
<translation>O seu limite inferior.</translation>
</message>
<message>
<source>Weights of the laws</source>
<translation>Pesos das leis</translation>
</message>
<message>
<source>One number for each built-in law and then each file. By default they are equal.</source>
<translation>Um número por cada lei incluída e depois por cada ficheiro. Por omissão são iguais.</translation>
</message>
<message>
<source>Binning</source>
<translation>Agrupamento</translation>
</message>
<message>
<source>robs has a bin for each degree, and ravg takes in the half degree on either side. A table with ROBS or RAVG in its name uses that.</source>
<translation>robs tem uma classe por grau, e ravg inclui o meio grau de cada lado. Uma tabela com ROBS ou RAVG no nome usa esse.</translation>
</message>
<message>
<source>Depth and magnitude</source>
<translation>Profundidade e magnitude</translation>
</message>
<message>
<source>Fields depth_km, depth_low, depth_high, mi, mi_low, mi_high and warning.</source>
<translation>Campos depth_km, depth_low, depth_high, mi, mi_low, mi_high e warning.</translation>
</message>
<message>
<source>the trade-off between depth and magnitude.</source>
<translation>a compensação entre profundidade e magnitude.</translation>
</message>
<message>
<source>Export to OpenQuake</source>
<translation>Exportar para o OpenQuake</translation>
</message>
<message>
<source>Writes a law, or regions with their logic-tree weights, as a folder that OpenQuake runs.</source>
<translation>Escreve uma lei, ou regiões com os pesos da sua árvore lógica, como uma pasta que o OpenQuake executa.</translation>
</message>
<message>
<source>The folder has the law files, `gmpe_logic_tree.xml`, any regions as GeoJSON, a small class that the engine reads them with, and a page on how. Each region is a tectonic region type.</source>
<translation>A pasta tem os ficheiros de leis, `gmpe_logic_tree.xml`, as regiões em GeoJSON, uma pequena classe com que o motor os lê e uma página de instruções. Cada região é um tipo de região tectónica.</translation>
</message>
<message>
<source>A law of I0 needs a relation to magnitude. The page states the one that is used.</source>
<translation>Uma lei de I0 precisa de uma relação com a magnitude. A página indica a que é usada.</translation>
</message>
<message>
<source>Zones with tendency weights</source>
<translation>Zonas com pesos de tendência</translation>
</message>
<message>
<source>The output of 'regionalise'. Its weights of the five tendency laws replace LAW.</source>
<translation>A saída de 'regionalise'. Os seus pesos das cinco leis de tendência substituem LAW.</translation>
</message>
<message>
<source>σ of one observation</source>
<translation>σ de uma observação</translation>
</message>
<message>
<source>In degrees, or in log10 for PSA. It replaces the law's, and is needed if it has none.</source>
<translation>Em graus, ou em log10 para PSA. Substitui o da lei, e é preciso se esta não o tiver.</translation>
</message>
<message>
<source>Folder</source>
<translation>Pasta</translation>
</message>
<message>
<source>For the engine.</source>
<translation>Para o motor de cálculo.</translation>
</message>
<message>
<source>Tectonic region type</source>
<translation>Tipo de região tectónica</translation>
</message>
<message>
<source>That of your sources, for one law. With zones, that of sources outside them all.</source>
<translation>O das suas fontes, com uma lei. Com zonas, o das fontes que ficam fora de todas.</translation>
</message>
<message>
<source>Find earthquakes online</source>
<translation>Procurar sismos em linha</translation>
</message>
<message>
<source>Lists the earthquakes for which AHEAD, ASMI, the USGS or EMSC has intensities.</source>
<translation>Lista os sismos de que o AHEAD, o ASMI, o USGS ou o EMSC têm intensidades.</translation>
</message>
<message>
<source>Select some in the result, and give them to `downloadintensities`. This uses the network, with QGIS's proxy settings. Replies are kept in your profile, so a rerun works offline.</source>
<translation>Selecione alguns do resultado e passe-os a `downloadintensities`. Usa a rede, com o proxy do QGIS. As respostas ficam no seu perfil, pelo que repetir funciona sem ligação.</translation>
</message>
<message>
<source>From</source>
<translation>De</translation>
</message>
<message>
<source>A year from 1000, a month or a day: 1755, 1755-11 or 1755-11-01.</source>
<translation>Um ano desde 1000, um mês ou um dia: 1755, 1755-11 ou 1755-11-01.</translation>
</message>
<message>
<source>To</source>
<translation>Até</translation>
</message>
<message>
<source>A year from 1000, a month or a day: 1755, 1755-11 or 1755-11-01. It is included.</source>
<translation>Um ano desde 1000, um mês ou um dia: 1755, 1755-11 ou 1755-11-01. Fica incluído.</translation>
</message>
<message>
<source>Least magnitude</source>
<translation>Magnitude mínima</translation>
</message>
<message>
<source>By default, any.</source>
<translation>Por omissão, qualquer uma.</translation>
</message>
<message>
<source>Fields event_id, magnitude, mag_type, depth_km, date, name, reports and service.</source>
<translation>Campos event_id, magnitude, mag_type, depth_km, date, name, reports e service.</translation>
</message>
<message>
<source>Fit a law to intensities</source>
<translation>Ajustar uma lei a intensidades</translation>
</message>
<message>
<source>Fits I = constant + size·S + ln_d·ln D to the intensities of many earthquakes.</source>
<translation>Ajusta I = constant + size·S + ln_d·ln D às intensidades de muitos sismos.</translation>
</message>
<message>
<source>`mixed_effects` separates the scatter between earthquakes from that within one, and stores both. `le_goff` follows Le Goff et al. (2014): weighted least squares on the median distance of each degree. Both report the error on an earthquake left out of the fit.</source>
<translation>`mixed_effects` separa a dispersão entre sismos da interna a cada um, e guarda ambas. `le_goff` segue Le Goff et al. (2014): mínimos quadrados ponderados sobre a distância mediana de cada grau. Ambos dão o erro num sismo excluído do ajuste.</translation>
</message>
<message>
<source>Weak intensities go unreported far away, which flattens the decay. The completeness cut drops the distances at which the law itself predicts less than a degree that you choose.</source>
<translation>As intensidades fracas não são relatadas ao longe, o que achata o decaimento. O corte de completude descarta as distâncias a que a própria lei prevê menos do que um grau à sua escolha.</translation>
</message>
<message>
<source>mixed_effects, or the procedure of Le Goff et al.</source>
<translation>mixed_effects, ou o procedimento de Le Goff et al.</translation>
</message>
<message>
<source>The lowest degree that is reliably reported, such as 3 or 4. By default, no cut.</source>
<translation>O menor grau relatado com fiabilidade, como 3 ou 4. Por omissão, sem corte.</translation>
</message>
<message>
<source>Weigh reports by their noise</source>
<translation>Ponderar as observações pelo seu ruído</translation>
</message>
<message>
<source>For mixed_effects: by nresp, i_sd or quality, where the points have them.</source>
<translation>Para mixed_effects: por nresp, i_sd ou quality, se os pontos os tiverem.</translation>
</message>
<message>
<source>Distance</source>
<translation>Distância</translation>
</message>
<message>
<source>'auto' is epicentral for le_goff, and the likeliest for mixed_effects.</source>
<translation>'auto' é a epicentral para le_goff e a mais verosímil para mixed_effects.</translation>
</message>
<message>
<source>Add a term d·D</source>
<translation>Acrescentar um termo d·D</translation>
</message>
<message>
<source>For absorption at long distances.</source>
<translation>Para a absorção a grandes distâncias.</translation>
</message>
<message>
<source>Kind of size</source>
<translation>Tipo de magnitude</translation>
</message>
<message>
<source>What the size is. 'auto' is I0 for a field of that name, and otherwise Mw.</source>
<translation>O que é o tamanho. 'auto' é I0 para um campo com esse nome e, senão, Mw.</translation>
</message>
<message>
<source>Intensity scale</source>
<translation>Escala de intensidade</translation>
</message>
<message>
<source>Such as EMS-98. It is recorded in the law.</source>
<translation>Como a EMS-98. Fica registada na lei.</translation>
</message>
<message>
<source>Name of the law</source>
<translation>Nome da lei</translation>
</message>
<message>
<source>How reports and maps call the fitted law.</source>
<translation>Como os relatórios e mapas chamam à lei ajustada.</translation>
</message>
<message>
<source>Law file</source>
<translation>Ficheiro de lei</translation>
</message>
<message>
<source>For LAW_FILE in any algorithm.</source>
<translation>Para LAW_FILE em qualquer algoritmo.</translation>
</message>
<message>
<source>coefficients, errors and diagnostic plots.</source>
<translation>coeficientes, erros e gráficos de diagnóstico.</translation>
</message>
<message>
<source>Leave-one-event-out rms error</source>
<translation>Erro rms excluindo cada evento</translation>
</message>
<message>
<source>mixed_effects</source>
<translation>efeitos mistos</translation>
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
<translation>à rotura</translation>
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
<translation>Ajustar a atenuação de Lg</translation>
</message>
<message>
<source>Fits Lg-wave attenuation and a PSA law to spectral amplitudes (García-Fernández and Canas).</source>
<translation>Ajusta a atenuação de ondas Lg e uma lei de PSA a amplitudes espetrais (García-Fernández e Canas).</translation>
</message>
<message>
<source>The table has a row for each record and frequency. At each frequency, ln(F·√r) = B − γ·r, with B each earthquake's own; then γ(f) = γ0·f^N; then, with PSA ≈ 2πf·FA, log PSA = c0 + c1·M − 0.5·log r − γ·log(e)·r. The law file works in Scenario.</source>
<translation>A tabela tem uma linha por registo e frequência. Em cada frequência, ln(F·√r) = B − γ·r, com B próprio de cada sismo; depois γ(f) = γ0·f^N; depois, com PSA ≈ 2πf·FA, log PSA = c0 + c1·M − 0,5·log r − γ·log(e)·r. O ficheiro de lei serve em Cenário.</translation>
</message>
<message>
<source>Spectral amplitudes</source>
<translation>Amplitudes espetrais</translation>
</message>
<message>
<source>A table, or any layer.</source>
<translation>Uma tabela ou qualquer camada.</translation>
</message>
<message>
<source>Which earthquake each record is of.</source>
<translation>De que sismo é cada registo.</translation>
</message>
<message>
<source>Distance field</source>
<translation>Campo da distância</translation>
</message>
<message>
<source>Epicentral, in km.</source>
<translation>Epicentral, em km.</translation>
</message>
<message>
<source>Frequency field</source>
<translation>Campo da frequência</translation>
</message>
<message>
<source>In Hz.</source>
<translation>Em Hz.</translation>
</message>
<message>
<source>Amplitude field</source>
<translation>Campo da amplitude</translation>
</message>
<message>
<source>Fourier amplitude: cm/s for PSA in cm/s².</source>
<translation>Amplitude de Fourier: cm/s para PSA em cm/s².</translation>
</message>
<message>
<source>Needed for the PSA relation alone.</source>
<translation>Só é preciso para a relação de PSA.</translation>
</message>
<message>
<source>Region field</source>
<translation>Campo da região</translation>
</message>
<message>
<source>Each region is fitted, and also all of them together.</source>
<translation>Ajusta-se cada região, e também todas juntas.</translation>
</message>
<message>
<source>Amplitudes are of</source>
<translation>As amplitudes são de</translation>
</message>
<message>
<source>What the spectra measure.</source>
<translation>O que os espetros medem.</translation>
</message>
<message>
<source>Frequency of the PSA (Hz)</source>
<translation>Frequência da PSA (Hz)</translation>
</message>
<message>
<source>One in the table.</source>
<translation>Uma da tabela.</translation>
</message>
<message>
<source>Region of the law file</source>
<translation>Região do ficheiro de lei</translation>
</message>
<message>
<source>By default, all regions together.</source>
<translation>Por omissão, todas as regiões juntas.</translation>
</message>
<message>
<source>Lg attenuation</source>
<translation>Atenuação de Lg</translation>
</message>
<message>
<source>A row for each region and frequency: gamma, se, n, gamma0, exponent, c0 and c1.</source>
<translation>Uma linha por região e frequência: gamma, se, n, gamma0, exponent, c0 e c1.</translation>
</message>
<message>
<source>PSA law file</source>
<translation>Ficheiro de lei de PSA</translation>
</message>
<message>
<source>The law of REGION.</source>
<translation>A lei de REGION.</translation>
</message>
<message>
<source>Folder of law files</source>
<translation>Pasta de ficheiros de lei</translation>
</message>
<message>
<source>A PSA law for every region.</source>
<translation>Uma lei de PSA por região.</translation>
</message>
<message>
<source>γ against frequency, and the fits.</source>
<translation>γ em função da frequência, e os ajustes.</translation>
</message>
<message>
<source>acceleration</source>
<translation>aceleração</translation>
</message>
<message>
<source>velocity</source>
<translation>velocidade</translation>
</message>
<message>
<source>displacement</source>
<translation>deslocamento</translation>
</message>
<message>
<source>Fit laws to isoseismal radii</source>
<translation>Ajustar leis a raios de isossistas</translation>
</message>
<message>
<source>Fits a law of intensity, I0 and distance to the isoseismal radii of each tendency or region.</source>
<translation>Ajusta uma lei de intensidade, I0 e distância aos raios de isossistas de cada tendência ou região.</translation>
</message>
<message>
<source>`direct` fits all of López Casado's coefficients at once by bounded least squares, and `two_step` follows the paper's procedure. `logarithmic` is the paper's rival form; `shukla_1` and `shukla_2` are I − I0 = a − b·ln R − c·R and I − I0 = e + f·log(R + 25).</source>
<translation>`direct` ajusta de uma vez todos os coeficientes de López Casado por mínimos quadrados limitados, e `two_step` segue o procedimento do artigo. `logarithmic` é a forma rival do artigo; `shukla_1` e `shukla_2` são I − I0 = a − b·ln R − c·R e I − I0 = e + f·log(R + 25).</translation>
</message>
<message>
<source>The law files are of the form chosen; the table and report compare all five. Standard errors come from leaving earthquakes out. A group too small to fit says so, and gets no file.</source>
<translation>Os ficheiros de lei são da forma escolhida; a tabela e o relatório comparam as cinco. Os erros-padrão vêm de excluir sismos. Um grupo demasiado pequeno é assinalado e não recebe ficheiro.</translation>
</message>
<message>
<source>Group field</source>
<translation>Campo do grupo</translation>
</message>
<message>
<source>A law is fitted for each value. Leave it empty for one law.</source>
<translation>Ajusta-se uma lei por valor. Deixe vazio para uma só lei.</translation>
</message>
<message>
<source>Or zones</source>
<translation>Ou zonas</translation>
</message>
<message>
<source>A law is fitted for each polygon's epicentres.</source>
<translation>Ajusta-se uma lei aos epicentros de cada polígono.</translation>
</message>
<message>
<source>Name field</source>
<translation>Campo do nome</translation>
</message>
<message>
<source>What reports call each polygon. By default, the most telling field of names.</source>
<translation>Como os relatórios chamam a cada polígono. Por omissão, o campo de nomes mais informativo.</translation>
</message>
<message>
<source>Form</source>
<translation>Forma</translation>
</message>
<message>
<source>The form of the law files.</source>
<translation>A forma dos ficheiros de lei.</translation>
</message>
<message>
<source>A file for each group, named after it.</source>
<translation>Um ficheiro por grupo, com o seu nome.</translation>
</message>
<message>
<source>Fits</source>
<translation>Ajustes</translation>
</message>
<message>
<source>For each group and form: sigma, rms, r2, cv_rms, absorption, coefficients, errors.</source>
<translation>Por grupo e forma: sigma, rms, r2, cv_rms, absorption, coeficientes, erros.</translation>
</message>
<message>
<source>coefficients, errors and curves, with the forms compared.</source>
<translation>coeficientes, erros e curvas, com as formas comparadas.</translation>
</message>
<message>
<source>Import earthquakes</source>
<translation>Importar sismos</translation>
</message>
<message>
<source>Reads earthquakes from a catalogue or a table of isoseismal radii, as points.</source>
<translation>Lê sismos de um catálogo ou de uma tabela de raios de isossistas, como pontos.</translation>
</message>
<message>
<source>It takes the same kinds of table as Import intensities, and also QuakeML and ShakeMap's event.xml. Radii in km may be in columns named `r_7`, `R7` or `VII`. Where the file has no ids, each earthquake's id is its date, or else its line.</source>
<translation>Aceita as mesmas tabelas que Importar intensidades, e também QuakeML e o event.xml do ShakeMap. Os raios em km podem estar em colunas chamadas `r_7`, `R7` ou `VII`. Se o ficheiro não tiver id, o de cada sismo é a sua data ou, senão, a sua linha.</translation>
</message>
<message>
<source>File</source>
<translation>Ficheiro</translation>
</message>
<message>
<source>Its format is recognised by its content. It may be a ZIP, and a script may repeat it.</source>
<translation>O formato é reconhecido pelo conteúdo. Pode ser um ZIP, e um script pode repeti-lo.</translation>
</message>
<message>
<source>Or a folder</source>
<translation>Ou uma pasta</translation>
</message>
<message>
<source>Every file in it and in its subfolders. One that fails is listed, and stops nothing.</source>
<translation>Todos os seus ficheiros e os das subpastas. O que falhar é indicado e não interrompe nada.</translation>
</message>
<message>
<source>Your own gazetteer</source>
<translation>O seu próprio índice toponímico</translation>
</message>
<message>
<source>For reports that have names and no coordinates: a layer or table of places, or a country file of GeoNames. Names that it lacks are looked up among the places that ship.</source>
<translation>Para observações com nomes e sem coordenadas: uma camada ou tabela de locais, ou um ficheiro de país do GeoNames. Os nomes que lhe faltem são procurados entre os locais incluídos.</translation>
</message>
<message>
<source>Decimals such as 3.9 are</source>
<translation>Decimais como 3.9 são</translation>
</message>
<message>
<source>Whether 3.9, 6.4 and the like are AHEAD's or CFTI's codes. 'auto' goes by the file.</source>
<translation>Se 3.9, 6.4 e semelhantes são códigos do AHEAD ou do CFTI. 'auto' guia-se pelo ficheiro.</translation>
</message>
<message>
<source>Longitude or x column</source>
<translation>Coluna da longitude ou x</translation>
</message>
<message>
<source>Its name, or its number counted from 1. By default it is found by its name and values.</source>
<translation>O seu nome, ou o seu número a contar de 1. Por omissão é achada pelo nome e pelos valores.</translation>
</message>
<message>
<source>Latitude or y column</source>
<translation>Coluna da latitude ou y</translation>
</message>
<message>
<source>Event id column</source>
<translation>Coluna do id do evento</translation>
</message>
<message>
<source>Magnitude column</source>
<translation>Coluna da magnitude</translation>
</message>
<message>
<source>Depth column</source>
<translation>Coluna da profundidade</translation>
</message>
<message>
<source>I0 column</source>
<translation>Coluna de I0</translation>
</message>
<message>
<source>CRS of the file</source>
<translation>SRC do ficheiro</translation>
</message>
<message>
<source>The CRS of the coordinates, if they are not WGS84 degrees.</source>
<translation>O SRC das coordenadas, se não forem graus WGS84.</translation>
</message>
<message>
<source>Longitudes are positive to the west</source>
<translation>As longitudes são positivas para oeste</translation>
</message>
<message>
<source>As in older tables.</source>
<translation>Como em tabelas antigas.</translation>
</message>
<message>
<source>Encoding</source>
<translation>Codificação</translation>
</message>
<message>
<source>Such as cp1250. By default it is detected.</source>
<translation>Como cp1250. Por omissão é detetada.</translation>
</message>
<message>
<source>Sheet</source>
<translation>Folha</translation>
</message>
<message>
<source>For a workbook with several tables.</source>
<translation>Para um livro com várias tabelas.</translation>
</message>
<message>
<source>Event id</source>
<translation>Id do evento</translation>
</message>
<message>
<source>For rows to which the file gives none.</source>
<translation>Para as linhas a que o ficheiro não dá nenhum.</translation>
</message>
<message>
<source>Fields event_id, date, name; magnitude, depth_km, i0, r_2 to r_12 if given; the rest.</source>
<translation>Campos event_id, date, name; magnitude, depth_km, i0, r_2 a r_12 se dados; os restantes.</translation>
</message>
<message>
<source>Import intensities</source>
<translation>Importar intensidades</translation>
</message>
<message>
<source>Reads felt intensities from a table or an agency's file, as points.</source>
<translation>Lê intensidades sentidas de uma tabela ou do ficheiro de uma agência, como pontos.</translation>
</message>
<message>
<source>It takes CSV, TSV, XLSX and ODS as people save them; ShakeMap station lists; Did You Feel It? text and GeoJSON; macroseismic QuakeML; EMSC's testimonies; AHEAD, SisFrance, QUake-MD and CalIPE tables; and KML, shapefiles, GeoPackages and the like. A folder or a ZIP of any of these gives one layer of points and one of earthquakes.</source>
<translation>Aceita CSV, TSV, XLSX e ODS tal como se costumam guardar; listas de estações do ShakeMap; texto e GeoJSON do Did You Feel It?; QuakeML macrossísmico; testemunhos do EMSC; tabelas do AHEAD, SisFrance, QUake-MD e CalIPE; e KML, shapefiles, GeoPackages e semelhantes. Uma pasta ou um ZIP destes dá uma camada de pontos e outra de sismos.</translation>
</message>
<message>
<source>`intensity` is NULL unless the row has a degree. `kind` says what it has instead, and `i_text` keeps what was written. Each row of the file is in the points or among the rejected rows, and the log says which columns were used.</source>
<translation>`intensity` é NULL a não ser que a linha tenha grau. `kind` diz o que tem em vez disso, e `i_text` conserva o que foi escrito. Cada linha do ficheiro está nos pontos ou entre as rejeitadas, e o registo diz que colunas foram usadas.</translation>
</message>
<message>
<source>Intensity column</source>
<translation>Coluna da intensidade</translation>
</message>
<message>
<source>Place column</source>
<translation>Coluna da localidade</translation>
</message>
<message>
<source>Province or district column</source>
<translation>Coluna de distrito ou concelho</translation>
</message>
<message>
<source>Fields event_id, place, intensity, i_text, kind, source, nresp, i_sd, scale and survey; quality and file as present; then the file's own.</source>
<translation>Campos event_id, place, intensity, i_text, kind, source, nresp, i_sd, scale e survey; quality e file se existirem; depois os do ficheiro.</translation>
</message>
<message>
<source>The origins, if the file gives any.</source>
<translation>As origens, se o ficheiro as der.</translation>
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
<translation>Importar roturas</translation>
</message>
<message>
<source>Reads ShakeMap's rupture.json and fault text files, as polygons with depths.</source>
<translation>Lê os rupture.json e os ficheiros de texto de falhas do ShakeMap, como polígonos com profundidades.</translation>
</message>
<message>
<source>Give the result as `RUPTURES` wherever earthquakes are asked for, and distances are measured from the fault. Z is the depth in km. A vertical fault has no area seen from above, so QGIS may call its polygon invalid; it works all the same.</source>
<translation>Dê o resultado como `RUPTURES` onde se peçam sismos, e as distâncias serão medidas a partir da falha. Z é a profundidade em km. Uma falha vertical não tem área vista de cima, pelo que o QGIS pode dar o polígono como inválido; funciona na mesma.</translation>
</message>
<message>
<source>Rupture file</source>
<translation>Ficheiro de rotura</translation>
</message>
<message>
<source>Or several, in a script.</source>
<translation>Ou vários, num script.</translation>
</message>
<message>
<source>Every .json and *fault*.txt in it and below it.</source>
<translation>Todos os .json e *fault*.txt dela e das subpastas.</translation>
</message>
<message>
<source>Its earthquake's id</source>
<translation>Id do seu sismo</translation>
</message>
<message>
<source>For one file. By default, the id that it or its event.xml gives, or else its name.</source>
<translation>Para um ficheiro. Por omissão, o id que ele ou o seu event.xml dá ou, senão, o seu nome.</translation>
</message>
<message>
<source>Order of the columns</source>
<translation>Ordem das colunas</translation>
</message>
<message>
<source>Of a text file: ShakeMap 4 puts longitude first, and 3.5 latitude. 'auto' goes by the values and by an event.xml beside the file, and warns if neither tells.</source>
<translation>De um ficheiro de texto: o ShakeMap 4 põe primeiro a longitude, e o 3.5 a latitude. 'auto' guia-se pelos valores e por um event.xml ao lado, e avisa se nada o esclarecer.</translation>
</message>
<message>
<source>Fields event_id, name (the file's), top_km, bottom_km and reference.</source>
<translation>Campos event_id, name (o do ficheiro), top_km, bottom_km e reference.</translation>
</message>
<message>
<source>lon_lat</source>
<translation>longitude, latitude</translation>
</message>
<message>
<source>lat_lon</source>
<translation>latitude, longitude</translation>
</message>
<message>
<source>Intensity map and isoseismals</source>
<translation>Mapa de intensidade e isossistas</translation>
</message>
<message>
<source>Maps the intensity everywhere from the reports, and draws the isoseismals.</source>
<translation>Cartografa a intensidade em toda a parte a partir das observações e traça as isossistas.</translation>
</message>
<message>
<source>The law gives the shape of the decay; the reports set the earthquake's own level and slope, and pull the map towards them nearby. They weigh by their noise, outliers count for less, and "felt", "not felt" or "&gt;VI" count as limits. With no origin, it locates the earthquake first. With an origin and a size, one report is enough, or none: the map is then inferred from the law.</source>
<translation>A lei dá a forma do decaimento; as observações fixam o nível e o declive do sismo e atraem o mapa na sua vizinhança. Pesam conforme o seu ruído, as atípicas contam menos, e «sentido», «não sentido» ou «&gt;VI» contam como limites. Sem origem, localiza primeiro o sismo. Com origem e magnitude basta uma observação, ou nenhuma: o mapa é então inferido da lei.</translation>
</message>
<message>
<source>Isoseismal VII encloses the ground where the shaking rounds to VII or more. Its line is dashed where no report is near. Radii are those of circles of the same area, the part at sea included, with 90 % intervals. In a catalogue, each earthquake has two bands of the raster.</source>
<translation>A isossista VII encerra o terreno onde o abalo se arredonda a VII ou mais. A sua linha é tracejada onde não há observações perto. Os raios são os de círculos de igual área, incluindo a parte no mar, com intervalos de 90 %. Num catálogo, cada sismo tem duas bandas do raster.</translation>
</message>
<message>
<source>Colours</source>
<translation>Cores</translation>
</message>
<message>
<source>Ours, which keep their order in grey and for the colour-blind, or ShakeMap's.</source>
<translation>As nossas, que mantêm a ordem em cinzento e para daltónicos, ou as do ShakeMap.</translation>
</message>
<message>
<source>Basins</source>
<translation>Bacias</translation>
</message>
<message>
<source>Polygons within which the shaking may be a step higher. The step is fitted.</source>
<translation>Polígonos em que o abalo pode ser um degrau maior. O degrau é ajustado.</translation>
</message>
<message>
<source>Isoseismals drawn by hand</source>
<translation>Isossistas desenhadas à mão</translation>
</message>
<message>
<source>Polygons or closed lines, with their degree in a field 'intensity'. They replace the map's own, give their radii, and have 1 in by_hand.</source>
<translation>Polígonos ou linhas fechadas, com o seu grau num campo 'intensity'. Substituem as do mapa, dão os seus raios e têm 1 em by_hand.</translation>
</message>
<message>
<source>Intensity surface</source>
<translation>Superfície de intensidade</translation>
</message>
<message>
<source>The intensity, and the σ of a new report.</source>
<translation>A intensidade e o σ de uma nova observação.</translation>
</message>
<message>
<source>Nested polygons: event_id, intensity, label, on_data (the share of the edge that has a report near) and inferred (1 where that is under half).</source>
<translation>Polígonos encaixados: event_id, intensity, label, on_data (a parte do limite com uma observação perto) e inferred (1 se for menos de metade).</translation>
</message>
<message>
<source>Isoseismal lines</source>
<translation>Linhas isossistas</translation>
</message>
<message>
<source>Their edges, at sea too. inferred is 1 where no report is near.</source>
<translation>Os seus limites, também no mar. inferred é 1 onde não há observações perto.</translation>
</message>
<message>
<source>Epicentre and radii</source>
<translation>Epicentro e raios</translation>
</message>
<message>
<source>A point for each earthquake: i0 and r_2 to r_12 in km, each with _low and _high. One that cannot be mapped has its reason in warning.</source>
<translation>Um ponto por sismo: i0 e r_2 a r_12 em km, cada um com _low e _high. O que não se pode cartografar tem o motivo em warning.</translation>
</message>
<message>
<source>ShakeMap grid.xml</source>
<translation>grid.xml do ShakeMap</translation>
</message>
<message>
<source>One earthquake's MMI and STDMMI, with no blanks, as OpenQuake takes them.</source>
<translation>MMI e STDMMI de um sismo, sem lacunas, como o OpenQuake os aceita.</translation>
</message>
<message>
<source>the decay with distance, the radii and the outliers.</source>
<translation>o decaimento com a distância, os raios e os valores atípicos.</translation>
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
<translation>Interpolar resíduos sobre bacias</translation>
</message>
<message>
<source>Maps residuals by kriging or inverse distance, and tests basins or geological units.</source>
<translation>Cartografa resíduos por krigagem ou inverso da distância, e testa bacias ou unidades geológicas.</translation>
</message>
<message>
<source>Given intensities, it computes the residuals itself, about the origin that you give, or the file's own, or else one that it locates. With the trend left in, this is the plain map of Le Goff et al. (2014), whose zero is the law. With it removed, zero is the ground outside the basins at the same distance.</source>
<translation>Se receber intensidades, calcula os resíduos, em relação à origem indicada, à do ficheiro ou a uma que localiza. Sem remover a deriva, é o mapa simples de Le Goff et al. (2014), cujo zero é a lei. Removendo-a, o zero é o terreno fora das bacias à mesma distância.</translation>
</message>
<message>
<source>One model holds each earthquake's own level and decay, the basins, any covariate, correlated fields and each report's noise. So a basin's `contrast` with the ground outside, or with a reference unit, does not depend on the law. Its error allows for spatial correlation.</source>
<translation>Um só modelo reúne o nível e o decaimento de cada sismo, as bacias, uma covariável, campos correlacionados e o ruído de cada observação. Assim, o `contrast` de uma bacia com o terreno exterior, ou com uma unidade de referência, não depende da lei. O seu erro tem em conta a correlação espacial.</translation>
</message>
<message>
<source>One earthquake's map shows ground, source and path together. With several earthquakes and the trend removed, the map is of the ground that repeats, and `SKILL` is what it explains of earthquakes left out. If nothing repeats, it is left at zero. `STACK` shows the data themselves: each place's mean residual, with one value for each sequence.</source>
<translation>O mapa de um sismo mostra ao mesmo tempo terreno, fonte e trajeto. Com vários sismos e sem a deriva, o mapa é do terreno que se repete, e `SKILL` é o que explica dos sismos excluídos. Se nada se repete, fica a zero. `STACK` mostra os próprios dados: o resíduo médio de cada local, com um valor por sequência sísmica.</translation>
</message>
<message>
<source>A `verdict` is `amplifies`, `attenuates`, `none` or `cannot_tell`. `min_effect` is the smallest effect that would have been seen. Each basin's verdict allows for testing many.</source>
<translation>Um `verdict` é `amplifies`, `attenuates`, `none` ou `cannot_tell`. `min_effect` é o menor efeito que se teria visto. O veredicto de cada bacia tem em conta que se testam muitas.</translation>
</message>
<message>
<source>The map is blank far from any point. A band's `differs` is 1 where the surface differs from zero at 95 %; the rest is hatched. The raster's second band is the error of a new observation or, for a catalogue, of the ground.</source>
<translation>O mapa fica em branco longe de qualquer ponto. O `differs` de uma faixa é 1 onde a superfície difere de zero a 95 %; o resto é tracejado. A segunda banda do raster é o erro de uma nova observação ou, num catálogo, do terreno.</translation>
</message>
<message>
<source>Intensities or residuals</source>
<translation>Intensidades ou resíduos</translation>
</message>
<message>
<source>Felt reports, the output of 'residuals', or any points with a value.</source>
<translation>Observações macrossísmicas, a saída de 'residuals' ou quaisquer pontos com um valor.</translation>
</message>
<message>
<source>Value field</source>
<translation>Campo do valor</translation>
</message>
<message>
<source>Without it, the residuals are computed from the intensities. A NULL is left out.</source>
<translation>Sem ele, os resíduos são calculados a partir das intensidades. Um NULL é excluído.</translation>
</message>
<message>
<source>Polygons, which may overlap or be invalid.</source>
<translation>Polígonos, que podem sobrepor-se ou ser inválidos.</translation>
</message>
<message>
<source>Pool the basins by</source>
<translation>Agrupar as bacias por</translation>
</message>
<message>
<source>Polygons that share its value are tested as one, such as a geological unit. For a raster, a column of its legend. With no basins, a field of the points, such as a soil class.</source>
<translation>Os polígonos que partilham o seu valor são testados como um só, como uma unidade geológica. Para um raster, uma coluna da sua legenda. Sem bacias, um campo dos pontos, como uma classe de solo.</translation>
</message>
<message>
<source>Reference unit</source>
<translation>Unidade de referência</translation>
</message>
<message>
<source>The unit that the others are compared with, such as bedrock. By default, the ground outside them or, if there is none, the best-reported unit.</source>
<translation>A unidade com que se comparam as outras, como o substrato rochoso. Por omissão, o terreno exterior ou, se não houver, a unidade com mais observações.</translation>
</message>
<message>
<source>Or a raster of units</source>
<translation>Ou um raster de unidades</translation>
</message>
<message>
<source>A geological map as whole numbers. A table beside it whose name ends in 'legend.csv' names the classes.</source>
<translation>Um mapa geológico em números inteiros. Uma tabela ao lado cujo nome acabe em 'legend.csv' dá nome às classes.</translation>
</message>
<message>
<source>Width of an edge (km)</source>
<translation>Largura de um bordo (km)</translation>
</message>
<message>
<source>Places this near a basin count as inside it, since outlines and old coordinates are rough. The report says if the verdict depends on them.</source>
<translation>As localidades a esta distância de uma bacia contam como interiores, pois os contornos e as coordenadas antigas são grosseiros. O relatório diz se o veredicto depende delas.</translation>
</message>
<message>
<source>Or units from the points</source>
<translation>Ou unidades segundo os pontos</translation>
</message>
<message>
<source>A field of the points that names their ground, such as a soil class.</source>
<translation>Um campo dos pontos que indica o seu terreno, como uma classe de solo.</translation>
</message>
<message>
<source>Covariate</source>
<translation>Covariável</translation>
</message>
<message>
<source>Such as sediment depth, Vs30 or slope. Its effect is in degrees per unit.</source>
<translation>Como a espessura de sedimentos, Vs30 ou o declive. O seu efeito vem em graus por unidade.</translation>
</message>
<message>
<source>Remove the trend with distance</source>
<translation>Remover a deriva com a distância</translation>
</message>
<message>
<source>Maps what is left after each earthquake's own level and decay are taken out.</source>
<translation>Cartografa o que resta depois de tirar o nível e o decaimento próprios de cada sismo.</translation>
</message>
<message>
<source>Ordinary kriging, or inverse distance.</source>
<translation>Krigagem ordinária ou inverso da distância.</translation>
</message>
<message>
<source>Let the surface step at basin edges</source>
<translation>Permitir um degrau nos bordos das bacias</translation>
</message>
<message>
<source>Basin membership becomes a drift term, so that the surface steps at their edges.</source>
<translation>Pertencer a uma bacia passa a ser um termo de deriva, e a superfície salta nos seus bordos.</translation>
</message>
<message>
<source>Cut the bands by the basins</source>
<translation>Cortar as faixas pelas bacias</translation>
</message>
<message>
<source>Splits the bands at the basins' edges, and names the basin in each piece.</source>
<translation>Divide as faixas nos bordos das bacias e indica a bacia em cada pedaço.</translation>
</message>
<message>
<source>Take the covariate as</source>
<translation>Tomar a covariável como</translation>
</message>
<message>
<source>'elevation' says that the covariate is one. 'slope' tests the logarithm of that elevation's slope instead. 'auto' goes by the raster's name.</source>
<translation>'elevation' indica que a covariável é uma altitude. 'slope' testa antes o logaritmo do seu declive. 'auto' guia-se pelo nome do raster.</translation>
</message>
<message>
<source>With it, each earthquake's own level and decay are fitted beside the basins, so that a law's misfit does not pass for ground.</source>
<translation>Com ele, o nível e o decaimento de cada sismo são ajustados a par das bacias, para que o desajuste de uma lei não passe por terreno.</translation>
</message>
<message>
<source>Greatest distance from a point (km)</source>
<translation>Distância máxima a um ponto (km)</translation>
</message>
<message>
<source>By default it follows the correlation range and the local spacing.</source>
<translation>Por omissão segue o alcance da correlação e o espaçamento local.</translation>
</message>
<message>
<source>Radius of a place's mean (km)</source>
<translation>Raio da média de um local (km)</translation>
</message>
<message>
<source>Reports this near one place count as its own. By default it suits the extent.</source>
<translation>As observações a esta distância de um local contam como suas. Por omissão ajusta-se à extensão.</translation>
</message>
<message>
<source>Width of a band</source>
<translation>Largura de uma faixa</translation>
</message>
<message>
<source>By default 0.5, or 0.2 for a catalogue's ground. One band is centred on zero.</source>
<translation>Por omissão 0,5, ou 0,2 para o terreno de um catálogo. Uma faixa é centrada em zero.</translation>
</message>
<message>
<source>Variogram model</source>
<translation>Modelo de variograma</translation>
</message>
<message>
<source>The shape of its rise.</source>
<translation>A forma da sua subida.</translation>
</message>
<message>
<source>Nugget</source>
<translation>Efeito de pepita</translation>
</message>
<message>
<source>The variance at one place. Fitted, unless you give it.</source>
<translation>A variância num mesmo lugar. É ajustada, a não ser que a dê.</translation>
</message>
<message>
<source>Partial sill</source>
<translation>Patamar parcial</translation>
</message>
<message>
<source>The correlated variance. Fitted, unless you give it.</source>
<translation>A variância correlacionada. É ajustada, a não ser que a dê.</translation>
</message>
<message>
<source>Range (km)</source>
<translation>Alcance (km)</translation>
</message>
<message>
<source>The practical range. Fitted, unless you give it.</source>
<translation>O alcance prático. É ajustado, a não ser que o dê.</translation>
</message>
<message>
<source>Inverse-distance power</source>
<translation>Potência do inverso da distância</translation>
</message>
<message>
<source>For METHOD idw.</source>
<translation>Para METHOD idw.</translation>
</message>
<message>
<source>Residual surface</source>
<translation>Superfície de resíduos</translation>
</message>
<message>
<source>Band 1 is the value, band 2 its error.</source>
<translation>A banda 1 é o valor e a 2, o seu erro.</translation>
</message>
<message>
<source>Residual bands</source>
<translation>Faixas de resíduos</translation>
</message>
<message>
<source>Fields low, high, mid, differs, basin; for a catalogue, term.</source>
<translation>Campos low, high, mid, differs, basin; num catálogo, term.</translation>
</message>
<message>
<source>Adds n, mean, surf_mean, contrast, se, p_value, p_holm, raw_diff, verdict, min_effect, reason, caption (its name), and mid_lon and mid_lat (amid its reports) to the basins.</source>
<translation>Acrescenta às bacias n, mean, surf_mean, contrast, se, p_value, p_holm, raw_diff, verdict, min_effect, reason, caption (o seu nome), e mid_lon e mid_lat (entre as suas observações).</translation>
</message>
<message>
<source>Residuals as mapped</source>
<translation>Resíduos cartografados</translation>
</message>
<message>
<source>The points, with the value that the surface was made from in mapped.</source>
<translation>Os pontos, com o valor de que se fez a superfície em mapped.</translation>
</message>
<message>
<source>Places that repeat</source>
<translation>Localidades que se repetem</translation>
</message>
<message>
<source>Each place that reported several earthquakes: place, n_events, term, se and differs.</source>
<translation>Cada localidade com dados de vários sismos: place, n_events, term, se e differs.</translation>
</message>
<message>
<source>Mean residual of each place</source>
<translation>Resíduo médio de cada local</translation>
</message>
<message>
<source>For a catalogue: place, n_events (its sequences), their mean, se, and stands_out where three or more put that beyond its 95 % interval.</source>
<translation>Para um catálogo: place, n_events (as suas sequências), a sua média mean, se, e stands_out onde três ou mais a põem fora do seu intervalo de 95 %.</translation>
</message>
<message>
<source>the verdict, residual against distance, the variogram, and its errors.</source>
<translation>o veredicto, o resíduo em função da distância, o variograma e os seus erros.</translation>
</message>
<message>
<source>Leave-one-out rms error of the method</source>
<translation>Erro rms do método em validação cruzada</translation>
</message>
<message>
<source>The step in degrees across the basins' edge</source>
<translation>O degrau em graus no bordo das bacias</translation>
</message>
<message>
<source>The standard error of that step</source>
<translation>O erro-padrão desse degrau</translation>
</message>
<message>
<source>The verdict on all the basins together</source>
<translation>O veredicto sobre todas as bacias juntas</translation>
</message>
<message>
<source>Degrees per unit of the covariate</source>
<translation>Graus por unidade da covariável</translation>
</message>
<message>
<source>The standard error of that</source>
<translation>O seu erro-padrão</translation>
</message>
<message>
<source>kriging</source>
<translation>krigagem</translation>
</message>
<message>
<source>idw</source>
<translation>inverso da distância</translation>
</message>
<message>
<source>elevation</source>
<translation>altitude</translation>
</message>
<message>
<source>slope</source>
<translation>declive</translation>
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
<translation>Raios de isossistas</translation>
</message>
<message>
<source>Measures the equal-area radius of each digitised isoseismal, ready for classifying.</source>
<translation>Mede o raio equivalente de cada isossista digitalizada, pronto a classificar.</translation>
</message>
<message>
<source>The area is that on the ellipsoid of all the ground that reached a degree or more, so the polygons may be nested discs or rings, in several parts. A line that does not close is reported, and is measured if `OPEN_LINES` says so: a gap under a tenth of its length is closed, and a line that ends at a coast or a border gets the radius of the sector that it covers, if that is a quarter of the circle or more.</source>
<translation>A área é a do elipsoide de todo o terreno que atingiu um grau ou mais, pelo que os polígonos podem ser discos encaixados ou anéis, em várias partes. Uma linha que não fecha é assinalada, e é medida se `OPEN_LINES` o indicar: uma abertura menor que um décimo do seu comprimento é fechada, e uma linha que termina numa costa ou fronteira recebe o raio do setor que cobre, se for um quarto do círculo ou mais.</translation>
</message>
<message>
<source>Each earthquake becomes a point at `EPICENTRE`, or else at the centre of its innermost isoseismal, whose degree is its `i0`. Edit that if you know better, as for an offshore earthquake.</source>
<translation>Cada sismo passa a ser um ponto em `EPICENTRE` ou, senão, no centro da sua isossista mais interior, cujo grau é o seu `i0`. Corrija-o se souber mais, como num sismo no mar.</translation>
</message>
<message>
<source>Polygons or lines.</source>
<translation>Polígonos ou linhas.</translation>
</message>
<message>
<source>The degree of each outline, II to XII, as a number or a Roman numeral.</source>
<translation>O grau de cada contorno, de II a XII, em algarismos ou numeração romana.</translation>
</message>
<message>
<source>A point for each earthquake: event_id, i0, r_2 to r_12 in km, and any warning.</source>
<translation>Um ponto por sismo: event_id, i0, r_2 a r_12 em km, e os avisos.</translation>
</message>
<message>
<source>Open lines</source>
<translation>Linhas abertas</translation>
</message>
<message>
<source>skip gives them no radius; measure, the dialog's choice, takes what they cover.</source>
<translation>skip não lhes dá raio; measure, a opção do diálogo, mede o que cobrem.</translation>
</message>
<message>
<source>Epicentre</source>
<translation>Epicentro</translation>
</message>
<message>
<source>Of one earthquake. Open lines are measured about it.</source>
<translation>De um só sismo. As linhas abertas são medidas em torno dele.</translation>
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
<translation>Localizar sismo</translation>
</message>
<message>
<source>Estimates the epicentre and size, with regions whose 95 % means 95 %. The one we recommend.</source>
<translation>Estima o epicentro e a magnitude, com regiões cujos 95 % são mesmo 95 %. O que recomendamos.</translation>
</message>
<message>
<source>It weighs each trial epicentre by how well the law's decay fits the pattern of intensities, allowing for the earthquake's own slope and for errors that neighbours share, and prefers a source near the strongest reports or where nobody could report. It needs no tuning, and gives the same answer every time.</source>
<translation>Pondera cada epicentro de ensaio pelo ajuste do decaimento da lei ao padrão de intensidades, admitindo o declive próprio do sismo e erros comuns a vizinhos, e prefere uma fonte perto das observações mais fortes ou onde ninguém pôde relatar. Não precisa de afinação e dá sempre a mesma resposta.</translation>
</message>
<message>
<source>Stray reports count for less, and "felt" and "not felt" as limits. The regions are for the epicentre, which may be at the end of a long rupture; `shake_lon` and `shake_lat` give the centre of the shaking. Given `EVENTS`, their origins are set beside ours, and never used.</source>
<translation>As observações discordantes contam menos, e «sentido» e «não sentido», como limites. As regiões são do epicentro, que pode estar na ponta de uma rotura longa; `shake_lon` e `shake_lat` dão o centro do abalo. Com `EVENTS`, as suas origens são postas ao lado das nossas e nunca usadas.</translation>
</message>
<message>
<source>Regions widen where the points are few or one-sided, and `warning` says so. The interval of the size includes the law's scatter between earthquakes and, with LAW=auto, the disagreement among the laws that suit. The epicentre depends little on the law.</source>
<translation>As regiões alargam-se se os pontos forem poucos ou de um só lado, e `warning` di-lo. O intervalo da magnitude inclui a dispersão da lei entre sismos e, com LAW=auto, o desacordo entre as leis adequadas. O epicentro depende pouco da lei.</translation>
</message>
<message>
<source>Other laws to try</source>
<translation>Outras leis a experimentar</translation>
</message>
<message>
<source>Ids with commas between. The table of variants tries them, beside those that suit.</source>
<translation>Identificadores separados por vírgulas. A tabela de variantes experimenta-as, a par das adequadas.</translation>
</message>
<message>
<source>Known origins, to set beside ours in CENTRE and the report.</source>
<translation>Origens conhecidas, para pôr ao lado das nossas em CENTRE e no relatório.</translation>
</message>
<message>
<source>Confidence regions</source>
<translation>Regiões de confiança</translation>
</message>
<message>
<source>The 50, 80 and 95 % regions, each with the radius of a circle of its area.</source>
<translation>As regiões de 50, 80 e 95 %, cada uma com o raio de um círculo da sua área.</translation>
</message>
<message>
<source>Variants</source>
<translation>Variantes</translation>
</message>
<message>
<source>The epicentre and size under each law that suits, without the outliers, the poor reports or each survey, and with half degrees taken down and up.</source>
<translation>O epicentro e o tamanho com cada lei adequada, sem os valores atípicos, as observações duvidosas ou cada inquérito, e com os meios graus arredondados para baixo e para cima.</translation>
</message>
<message>
<source>Influence of each report</source>
<translation>Influência de cada observação</translation>
</message>
<message>
<source>shift_km and shift_mi are what leaving it out would change. rerun is 1 for those that count most, which are left out in earnest; the others have an estimate.</source>
<translation>shift_km e shift_mi são o que mudaria ao omiti-la. rerun é 1 nas que mais contam, que são de facto omitidas; as outras têm uma estimativa.</translation>
</message>
<message>
<source>intensity against distance, and the classic solution beside this one.</source>
<translation>a intensidade em função da distância, e a solução clássica ao lado desta.</translation>
</message>
<message>
<source>Maximum intensity</source>
<translation>Intensidade máxima</translation>
</message>
<message>
<source>Maps the greatest intensity that each place has felt, and which earthquake gave it.</source>
<translation>Cartografa a maior intensidade sentida em cada lugar e que sismo a causou.</translation>
</message>
<message>
<source>Each earthquake is mapped as by `intensitymap`, from one report or none if it has an origin and a size. The map keeps the strongest, and at a place that reported more it rises to that report. Where no report is near, the value is `inferred` from a law, and hatched.</source>
<translation>Cada sismo é cartografado como em `intensitymap`, com uma observação ou nenhuma se tiver origem e magnitude. O mapa conserva o mais forte, e onde uma localidade relatou mais, sobe a esse valor. Onde não há observações perto, o valor é inferido de uma lei (`inferred`) e tracejado.</translation>
</message>
<message>
<source>It knows only the earthquakes that you give it: a low value may be a gap in the record, and is no statement of hazard. Ground over 80 km from every source and report is blank.</source>
<translation>Só conhece os sismos que lhe der: um valor baixo pode ser uma lacuna do registo e nada afirma sobre a perigosidade. O terreno a mais de 80 km de qualquer fonte e observação fica em branco.</translation>
</message>
<message>
<source>Maximum intensity surface</source>
<translation>Superfície de intensidade máxima</translation>
</message>
<message>
<source>The greatest intensity, and the σ of a new report of that earthquake.</source>
<translation>A maior intensidade e o σ de uma nova observação desse sismo.</translation>
</message>
<message>
<source>Adjoining polygons: intensity, label, the event_id that gave it, and inferred.</source>
<translation>Polígonos contíguos: intensity, label, o event_id que a causou e inferred.</translation>
</message>
<message>
<source>Greatest degree reported</source>
<translation>Maior grau observado</translation>
</message>
<message>
<source>Each place with the greatest intensity that it reported, and that event_id.</source>
<translation>Cada localidade com a maior intensidade que relatou, e esse event_id.</translation>
</message>
<message>
<source>History of a place</source>
<translation>História de uma localidade</translation>
</message>
<message>
<source>Lists what a town has felt, earthquake by earthquake, and plots it against time.</source>
<translation>Lista o que uma povoação sentiu, sismo a sismo, e representa-o no tempo.</translation>
</message>
<message>
<source>A degree is `documented` where the place reported one. Otherwise it is what the earthquake's intensity map gives there, with a 90 % interval. An earthquake needs only an origin and a size, so a catalogue with no points will do.</source>
<translation>Um grau é `documented` quando o local relatou um. Caso contrário, é o que o mapa de intensidade do sismo dá nesse local, com um intervalo de 90 %. Um sismo só precisa de origem e magnitude, pelo que basta um catálogo sem pontos.</translation>
</message>
<message>
<source>`residual` is a documented degree less the law's. An estimate is left out if even its interval stays under III. This is a record of the earthquakes that you give, and no statement of hazard.</source>
<translation>`residual` é um grau documentado menos o da lei. Uma estimativa é omitida se nem o seu intervalo chegar a III. É um registo dos sismos que der, e nada afirma sobre a perigosidade.</translation>
</message>
<message>
<source>Places</source>
<translation>Localidades</translation>
</message>
<message>
<source>Points, named by their field place or name. By default, the six best-documented places of the reports.</source>
<translation>Pontos, designados pelo seu campo place ou name. Por omissão, as seis localidades mais bem documentadas.</translation>
</message>
<message>
<source>Histories</source>
<translation>Histórias</translation>
</message>
<message>
<source>A row for each place and earthquake: place, event_id, date, dist_km, intensity, i_low and i_high (90 %), documented and residual.</source>
<translation>Uma linha por localidade e sismo: place, event_id, date, dist_km, intensity, i_low e i_high (90 %), documented e residual.</translation>
</message>
<message>
<source>intensity against time at each place, and its strongest earthquakes.</source>
<translation>a intensidade ao longo do tempo em cada localidade, e os seus sismos mais fortes.</translation>
</message>
<message>
<source>Plot laws</source>
<translation>Representar leis</translation>
</message>
<message>
<source>Draws laws against distance, at the sizes that you choose, as a figure for a paper.</source>
<translation>Desenha leis em função da distância, para as magnitudes ou I0 que escolher, como figura para um artigo.</translation>
</message>
<message>
<source>Each has its band of ±σ, and is dashed beyond its range. Given intensity points with their earthquakes, or radii of isoseismals, it draws the laws over them, and observed against predicted. With no law named, it takes those that suit the points, or else the five tendencies.</source>
<translation>Cada uma tem a sua banda de ±σ, e é tracejada fora da sua gama. Com pontos de intensidade e os seus sismos, ou com raios de isossistas, desenha as leis sobre eles, e o observado contra o previsto. Sem indicar uma lei, toma as que convêm aos pontos ou, senão, as cinco tendências.</translation>
</message>
<message>
<source>All of one kind of size.</source>
<translation>Todas de magnitude, ou todas de I0.</translation>
</message>
<message>
<source>Your own laws.</source>
<translation>As suas próprias leis.</translation>
</message>
<message>
<source>Sizes</source>
<translation>Magnitudes ou I0</translation>
</message>
<message>
<source>Magnitudes or I0, with commas between. By default they span the data.</source>
<translation>Magnitudes ou I0, separadas por vírgulas. Por omissão abrangem os dados.</translation>
</message>
<message>
<source>Or epicentres with radii</source>
<translation>Ou epicentros com raios</translation>
</message>
<message>
<source>Points with fields r_2 to r_12. A field 'tendency' colours them.</source>
<translation>Pontos com os campos r_2 a r_12. Um campo 'tendency' dá-lhes cor.</translation>
</message>
<message>
<source>Width of the figure</source>
<translation>Largura da figura</translation>
</message>
<message>
<source>two_column is 180 mm, one_column is 88 mm, page is 220 mm.</source>
<translation>two_column são 180 mm, one_column 88 mm e page 220 mm.</translation>
</message>
<message>
<source>Language</source>
<translation>Idioma</translation>
</message>
<message>
<source>Of the figures and the report: English, Spanish or Portuguese. 'auto' follows QGIS.</source>
<translation>Das figuras e do relatório: inglês, espanhol ou português. 'auto' segue o QGIS.</translation>
</message>
<message>
<source>Figure</source>
<translation>Figura</translation>
</message>
<message>
<source>A PDF, an SVG, a PNG or a TIFF.</source>
<translation>Um PDF, SVG, PNG ou TIFF.</translation>
</message>
<message>
<source>the figure, with its caption and the laws' sources.</source>
<translation>a figura, com a sua legenda e as fontes das leis.</translation>
</message>
<message>
<source>two_column</source>
<translation>duas colunas</translation>
</message>
<message>
<source>one_column</source>
<translation>uma coluna</translation>
</message>
<message>
<source>page</source>
<translation>página</translation>
</message>
<message>
<source>Print layout</source>
<translation>Composição de impressão</translation>
</message>
<message>
<source>Makes a figure for a paper from the outputs of the other algorithms.</source>
<translation>Faz uma figura para um artigo com as saídas dos outros algoritmos.</translation>
</message>
<message>
<source>The page names the earthquake, and has a legend, a scale bar, a graticule and a locator, in an equal-area projection. Its caption says what it shows, with the gravest caveats and the credits. With tested basins, a second panel shows each one's contrast. No type is under 7 pt.</source>
<translation>A página identifica o sismo e tem legenda, escala, quadrícula e mapa de enquadramento, em projeção equivalente. O seu texto diz o que mostra, com as ressalvas mais graves e os créditos. Com bacias testadas, um segundo painel mostra o contraste de cada uma. Nenhuma letra tem menos de 7 pt.</translation>
</message>
<message>
<source>It stays editable: it joins the open project, under Project ▸ Layouts. From the command line, ask for a project file.</source>
<translation>Continua editável: junta-se ao projeto aberto, em Projeto ▸ Composições. Na linha de comandos, peça um ficheiro de projeto.</translation>
</message>
<message>
<source>Layers</source>
<translation>Camadas</translation>
</message>
<message>
<source>Points are drawn over lines, and lines over surfaces.</source>
<translation>Os pontos são desenhados sobre as linhas, e estas sobre as superfícies.</translation>
</message>
<message>
<source>Title</source>
<translation>Título</translation>
</message>
<message>
<source>By default, it suits the layers.</source>
<translation>Por omissão adapta-se às camadas.</translation>
</message>
<message>
<source>Note</source>
<translation>Nota</translation>
</message>
<message>
<source>A line under the map, such as the source of the data.</source>
<translation>Uma linha sob o mapa, como a fonte dos dados.</translation>
</message>
<message>
<source>Print the caption under the map</source>
<translation>Imprimir o texto sob o mapa</translation>
</message>
<message>
<source>A journal sets it apart.</source>
<translation>Uma revista compõe-no à parte.</translation>
</message>
<message>
<source>Write each report's degree</source>
<translation>Escrever o grau de cada observação</translation>
</message>
<message>
<source>In Roman numerals, where there is room.</source>
<translation>Em numeração romana, onde houver espaço.</translation>
</message>
<message>
<source>Land</source>
<translation>Terra</translation>
</message>
<message>
<source>Polygons of land, to replace our coastline.</source>
<translation>Polígonos de terra, em vez da nossa linha de costa.</translation>
</message>
<message>
<source>Faults</source>
<translation>Falhas</translation>
</message>
<message>
<source>Traces or outlines, to draw. A study also ranks them.</source>
<translation>Traços ou contornos, para desenhar. Um estudo também as ordena.</translation>
</message>
<message>
<source>Towns</source>
<translation>Povoações</translation>
</message>
<message>
<source>Points to label, with a name and perhaps a population, in place of ours.</source>
<translation>Pontos a rotular, com nome e talvez população, em vez dos nossos.</translation>
</message>
<message>
<source>Relief</source>
<translation>Relevo</translation>
</message>
<message>
<source>Elevations in metres, drawn as a hillshade.</source>
<translation>Altitudes em metros, desenhadas como sombreado.</translation>
</message>
<message>
<source>Resolution (dpi)</source>
<translation>Resolução (ppp)</translation>
</message>
<message>
<source>Of a PNG or a TIFF.</source>
<translation>De um PNG ou um TIFF.</translation>
</message>
<message>
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<source>Caption</source>
<translation>Texto da figura</translation>
</message>
<message>
<source>The title and caption as text.</source>
<translation>O título e o texto da figura, em ficheiro.</translation>
</message>
<message>
<source>Project file</source>
<translation>Ficheiro de projeto</translation>
</message>
<message>
<source>A new project with these layers and the layout.</source>
<translation>Um projeto novo com estas camadas e a composição.</translation>
</message>
<message>
<source>Name of the layout</source>
<translation>Nome da composição</translation>
</message>
<message>
<source>Which fault was it?</source>
<translation>Que falha foi?</translation>
</message>
<message>
<source>Gives each of some faults its probability of being the source, and so does "none of these".</source>
<translation>Dá a cada falha a sua probabilidade de ser a fonte, e também a "nenhuma destas".</translation>
</message>
<message>
<source>Ruptures of each likely size are slid along and down each fault, and weighed by how well they explain the pattern of the intensities. Give a few traces that you have drawn, or a whole database: traces, top edges, planes seen from above, or polygons with depths. The dip, its direction and the depths are found by their usual names, and what is not given is summed over.</source>
<translation>Deslizam-se roturas de cada tamanho provável ao longo e em profundidade de cada falha, e pesam-se pelo modo como explicam o padrão das intensidades. Indique alguns traços que tenha desenhado, ou uma base de dados inteira: traços, bordos superiores, planos vistos de cima ou polígonos com profundidades. A inclinação, o seu sentido e as profundidades são procurados pelos nomes habituais, e o que não é dado é integrado.</translation>
</message>
<message>
<source>Intensities tell faults apart only if they are about 20 km apart or more. A given magnitude is used; a given epicentre is not, since an old one came from the same intensities.</source>
<translation>As intensidades só distinguem falhas afastadas uns 20 km ou mais. Uma magnitude dada é usada; um epicentro dado não, porque um antigo veio das mesmas intensidades.</translation>
</message>
<message>
<source>Lines or polygons.</source>
<translation>Linhas ou polígonos.</translation>
</message>
<message>
<source>By default it is found by its name.</source>
<translation>Por omissão é procurado pelo nome.</translation>
</message>
<message>
<source>Dip field</source>
<translation>Campo da inclinação</translation>
</message>
<message>
<source>Dip direction field</source>
<translation>Campo do sentido da inclinação</translation>
</message>
<message>
<source>Degrees, or a point of the compass.</source>
<translation>Graus, ou um ponto cardeal.</translation>
</message>
<message>
<source>Top depth field (km)</source>
<translation>Campo da profundidade superior (km)</translation>
</message>
<message>
<source>Bottom depth field (km)</source>
<translation>Campo da profundidade inferior (km)</translation>
</message>
<message>
<source>Probability of each fault</source>
<translation>Probabilidade de cada falha</translation>
</message>
<message>
<source>The faults within reach, with event_id, fault, prob, mw, mw_low, mw_high and dip_az. What prob leaves of 1 is 'none of these'. One that cannot be read has its reason.</source>
<translation>As falhas próximas, com event_id, fault, prob, mw, mw_low, mw_high e dip_az. O que falta a prob para 1 é 'nenhuma destas'. A que não se consegue ler tem o motivo em reason.</translation>
</message>
<message>
<source>Likeliest rupture</source>
<translation>Rotura mais provável</translation>
</message>
<message>
<source>On the likeliest fault. The other algorithms take it as RUPTURES.</source>
<translation>Na falha mais provável. Os outros algoritmos aceitam-na como RUPTURES.</translation>
</message>
<message>
<source>the ranking.</source>
<translation>a classificação.</translation>
</message>
<message>
<source>Rank laws</source>
<translation>Ordenar leis</translation>
</message>
<message>
<source>Puts built-in and fitted laws side by side on your data, the lowest rms first.</source>
<translation>Compara leis incluídas e ajustadas com os seus dados, do menor para o maior rms.</translation>
</message>
<message>
<source>For each it gives the bias and rms of the residuals, the mean log likelihood of an observation, and the worst Z of Validate a law. The last two need a σ.</source>
<translation>De cada uma dá o viés e o rms dos resíduos, a log-verosimilhança média de uma observação e o pior Z de Validar uma lei. Os dois últimos exigem um σ.</translation>
</message>
<message>
<source>Laws of magnitude and laws of I0 can be ranked together if the earthquakes have both; all are then scored on the same points. A law fitted to these very data is flattered.</source>
<translation>As leis de magnitude e as de I0 podem ser ordenadas juntas se os sismos tiverem ambas; todas são então avaliadas nos mesmos pontos. Uma lei ajustada a estes mesmos dados sai favorecida.</translation>
</message>
<message>
<source>By default, all that take your kind of size.</source>
<translation>Por omissão, todas as que tomam o seu tipo de magnitude.</translation>
</message>
<message>
<source>I0 field of the earthquakes</source>
<translation>Campo de I0 dos sismos</translation>
</message>
<message>
<source>For laws of I0, where the size field is a magnitude.</source>
<translation>Para leis de I0, se o campo de tamanho for uma magnitude.</translation>
</message>
<message>
<source>In degrees, or in log10 for PSA. For the laws whose source gives none.</source>
<translation>Em graus, ou em log10 para PSA. Para as leis cuja fonte não o dá.</translation>
</message>
<message>
<source>Weaker intensities went unreported</source>
<translation>As intensidades menores não foram relatadas</translation>
</message>
<message>
<source>Expected counts allow for the data holding nothing below MIN_INTENSITY. The paper makes no such allowance; it is made anyway if MIN_INTENSITY itself leaves points out.</source>
<translation>As contagens esperadas têm em conta que os dados não descem de MIN_INTENSITY. O artigo não o faz; faz-se de qualquer modo se o próprio MIN_INTENSITY excluir pontos.</translation>
</message>
<message>
<source>Ranking</source>
<translation>Classificação</translation>
</message>
<message>
<source>A row for each law: rank, law, n, bias, rms, loglik, worst_z and warning.</source>
<translation>Uma linha por lei: rank, law, n, bias, rms, loglik, worst_z e warning.</translation>
</message>
<message>
<source>the table, and each law's residuals against distance.</source>
<translation>a tabela, e os resíduos de cada lei em função da distância.</translation>
</message>
<message>
<source>Regionalise tendencies</source>
<translation>Regionalizar tendências</translation>
</message>
<message>
<source>Finds which attenuation tendency prevails where, with logic-tree weights.</source>
<translation>Determina que tendência de atenuação predomina em cada lugar, com pesos de árvore lógica.</translation>
</message>
<message>
<source>With zones, it counts the classified epicentres in each. Without, it draws a region for each tendency where that is the likeliest under a Gaussian kernel, which widens where earthquakes are sparse. The regions keep to ground that more than one earthquake supports, and `WEAK` is the rest. An earthquake that has probabilities, from `tendencyfrompoints`, is shared out.</source>
<translation>Com zonas, conta os epicentros classificados de cada uma. Sem elas, traça uma região para cada tendência onde esta é a mais provável sob um núcleo gaussiano, que se alarga onde os sismos escasseiam. As regiões limitam-se ao terreno apoiado por mais de um sismo, e `WEAK` é o resto. Um sismo com probabilidades, de `tendencyfrompoints`, é repartido.</translation>
</message>
<message>
<source>For each polygon, `n_…` are the counts of each tendency and `s_…` their shares. The weights `p_…` add one earthquake shared out as in the whole data set, so they sum to one and none is zero, even with two events. Scenario can use them.</source>
<translation>Em cada polígono, `n_…` são as contagens de cada tendência e `s_…` as suas proporções. Os pesos `p_…` acrescentam um sismo repartido como no conjunto dos dados, pelo que somam um e nenhum é zero, mesmo com dois eventos. Cenário pode usá-los.</translation>
</message>
<message>
<source>Classified epicentres</source>
<translation>Epicentros classificados</translation>
</message>
<message>
<source>The output of 'classifytendency' or 'tendencyfrompoints', or both merged.</source>
<translation>A saída de 'classifytendency' ou de 'tendencyfrompoints', ou ambas juntas.</translation>
</message>
<message>
<source>Your own zones. Without them, regions are drawn from the data.</source>
<translation>As suas próprias zonas. Sem elas, as regiões são traçadas com os dados.</translation>
</message>
<message>
<source>Tendency field</source>
<translation>Campo da tendência</translation>
</message>
<message>
<source>A fixed standard deviation for the kernel.</source>
<translation>Um desvio-padrão fixo para o núcleo.</translation>
</message>
<message>
<source>Prevailing tendency</source>
<translation>Tendência predominante</translation>
</message>
<message>
<source>n, dominant, and the fields above.</source>
<translation>n, dominant e os campos acima.</translation>
</message>
<message>
<source>Weak support</source>
<translation>Suporte fraco</translation>
</message>
<message>
<source>The ground that is too far from the epicentres to have a region.</source>
<translation>O terreno demasiado afastado dos epicentros para ter região.</translation>
</message>
<message>
<source>the table of weights, and the skill.</source>
<translation>a tabela de pesos e a capacidade preditiva.</translation>
</message>
<message>
<source>Leave-one-out ranked probability skill</source>
<translation>Capacidade preditiva ordenada em validação cruzada</translation>
</message>
<message>
<source>Residual profile</source>
<translation>Perfil de resíduos</translation>
</message>
<message>
<source>Draws the cross-section of Le Goff et al. (2014): residuals above elevation and slope.</source>
<translation>Traça o corte de Le Goff et al. (2014): resíduos sobre altitude e declive.</translation>
</message>
<message>
<source>Points within the swath are projected onto the line. The report shades the basins, and says whether the residuals correlate with slope, by a test that allows for spatial correlation.</source>
<translation>Os pontos do corredor são projetados na linha. O relatório sombreia as bacias e diz se os resíduos se correlacionam com o declive, com um teste que admite correlação espacial.</translation>
</message>
<message>
<source>Residual points</source>
<translation>Pontos de resíduos</translation>
</message>
<message>
<source>The output of 'residuals', or any points.</source>
<translation>A saída de 'residuals', ou quaisquer pontos.</translation>
</message>
<message>
<source>The value at each point. A NULL is left out, never read as zero.</source>
<translation>O valor em cada ponto. Um NULL é excluído; nunca é lido como zero.</translation>
</message>
<message>
<source>One line, straight or bent.</source>
<translation>Uma linha, reta ou quebrada.</translation>
</message>
<message>
<source>In any CRS; in metres, unless it declares feet.</source>
<translation>Em qualquer SRC; em metros, a não ser que declare pés.</translation>
</message>
<message>
<source>Shaded on the section.</source>
<translation>Sombreadas no corte.</translation>
</message>
<message>
<source>Half of it lies on each side.</source>
<translation>Fica metade de cada lado.</translation>
</message>
<message>
<source>Residuals along the section</source>
<translation>Resíduos ao longo do corte</translation>
</message>
<message>
<source>Adds along_km, offset_km (positive to the right), elev_m, slope_deg and in_basin.</source>
<translation>Acrescenta along_km, offset_km (positivo à direita), elev_m, slope_deg e in_basin.</translation>
</message>
<message>
<source>the section, and residual against slope.</source>
<translation>o corte, e o resíduo em função do declive.</translation>
</message>
<message>
<source>Intensity residuals</source>
<translation>Resíduos de intensidade</translation>
</message>
<message>
<source>Compares each observed intensity with a law. A positive residual means amplified shaking.</source>
<translation>Compara cada intensidade observada com uma lei. Um resíduo positivo indica abalo amplificado.</translation>
</message>
<message>
<source>Give the earthquakes as a layer, or type one epicentre and its size. Distances are true kilometres on the ellipsoid. Predictions stay within I to XII, and never exceed I0.</source>
<translation>Dê os sismos como camada, ou escreva um epicentro e o seu tamanho. As distâncias são quilómetros reais no elipsoide. As previsões ficam entre I e XII e nunca excedem I0.</translation>
</message>
<message>
<source>With many earthquakes, remove each one's mean residual, so that an error in a magnitude does not pass for an effect of the ground.</source>
<translation>Com muitos sismos, remova o resíduo médio de cada um, para que um erro de magnitude não passe por efeito do terreno.</translation>
</message>
<message>
<source>Remove each earthquake's mean residual</source>
<translation>Remover o resíduo médio de cada sismo</translation>
</message>
<message>
<source>Subtracts from each residual the mean of its earthquake, and keeps that in ev_mean.</source>
<translation>Subtrai a cada resíduo a média do seu sismo, e guarda-a em ev_mean.</translation>
</message>
<message>
<source>Locate and size what is not given</source>
<translation>Localizar e estimar o que não é dado</translation>
</message>
<message>
<source>An earthquake with no origin or no size takes its reports', as in a study.</source>
<translation>Um sismo sem origem ou sem tamanho toma o das suas observações, como num estudo.</translation>
</message>
<message>
<source>Residuals</source>
<translation>Resíduos</translation>
</message>
<message>
<source>Adds dist_km (epicentral), i_obs, i_pred, residual and law; for a catalogue, sequence and ev_name; with corrections, site_term; with ruptures, rjb_km and rrup_km.</source>
<translation>Acrescenta dist_km (epicentral), i_obs, i_pred, residual e law; num catálogo, sequence e ev_name; com correções, site_term; com roturas, rjb_km e rrup_km.</translation>
</message>
<message>
<source>Points left out</source>
<translation>Pontos excluídos</translation>
</message>
<message>
<source>Each with its reason.</source>
<translation>Cada um com o seu motivo.</translation>
</message>
<message>
<source>Revise a catalogue</source>
<translation>Rever um catálogo</translation>
</message>
<message>
<source>Gives one row for every earthquake, even of one report: its origin, Imax, I0 and Mw.</source>
<translation>Dá uma linha por sismo, mesmo de uma só observação: a sua origem, Imax, I0 e Mw.</translation>
</message>
<message>
<source>A given epicentre is preferred. Failing that, the intensities locate it; and if they are under three, it is put among the strongest. `loc_from` says which. An instrumental magnitude is kept, and converted to Mw where we can. Every other is the one that the intensities give at that origin, less the amount by which they overstate the instrumental earthquakes.</source>
<translation>Prefere-se um epicentro dado. Na sua falta, as intensidades localizam-no; e se forem menos de três, fica entre as mais fortes. `loc_from` diz qual. Uma magnitude instrumental é mantida, e convertida em Mw quando possível. As restantes são as que as intensidades dão nessa origem, menos o que estas exageram os sismos instrumentais.</translation>
</message>
<message>
<source>Quality A is instrumental. B has 30 reports or more, on every side of the epicentre; C has ten, D three, and E fewer.</source>
<translation>A qualidade A é instrumental. B tem 30 observações ou mais, de todos os lados do epicentro; C tem dez, D três e E menos.</translation>
</message>
<message>
<source>Instrumental earthquakes</source>
<translation>Sismos instrumentais</translation>
</message>
<message>
<source>An expression on EVENTS. By default, those from 1960 on.</source>
<translation>Uma expressão sobre EVENTS. Por omissão, os de 1960 em diante.</translation>
</message>
<message>
<source>Revised catalogue</source>
<translation>Catálogo revisto</translation>
</message>
<message>
<source>Fields event_id, date, name, n, imax, i0, mw, mw_sd, mw_from, mw_macro (before the calibration), mw_given, loc_from, radius_km, quality and law.</source>
<translation>Campos event_id, date, name, n, imax, i0, mw, mw_sd, mw_from, mw_macro (antes de calibrar), mw_given, loc_from, radius_km, quality e law.</translation>
</message>
<message>
<source>As QuakeML</source>
<translation>Como QuakeML</translation>
</message>
<message>
<source>It has the earthquakes that have a date, a place and a magnitude.</source>
<translation>Contém os sismos que têm data, lugar e magnitude.</translation>
</message>
<message>
<source>For OpenQuake's catalogue toolkit</source>
<translation>Para as ferramentas de catálogos do OpenQuake</translation>
</message>
<message>
<source>the catalogue and its calibration.</source>
<translation>o catálogo e a sua calibração.</translation>
</message>
<message>
<source>Scenario</source>
<translation>Cenário</translation>
</message>
<message>
<source>Predicts the isoseismals of an earthquake from any law, or its PSA from an Lg law.</source>
<translation>Prevê as isossistas de um sismo com qualquer lei, ou a sua PSA com uma lei de Lg.</translation>
</message>
<message>
<source>Each polygon holds the ground where the prediction reaches its `level` or more, so they nest. The raster's first band is the prediction; with several earthquakes, the strongest. Given a threshold, its second band is the probability of reaching that, from the law's σ.</source>
<translation>Cada polígono abrange o terreno onde a previsão atinge o seu `level` ou mais, pelo que se encaixam. A primeira banda do raster é a previsão; com vários sismos, a mais forte. Com um limiar, a segunda é a probabilidade de o atingir, segundo o σ da lei.</translation>
</message>
<message>
<source>Given zones from Regionalise, the prediction is the mean of the five López Casado laws, with the weights of the zone that holds the epicentre. The size is then I0.</source>
<translation>Com zonas de Regionalizar, a previsão é a média das cinco leis de López Casado, com os pesos da zona do epicentro. O tamanho é então I0.</translation>
</message>
<message>
<source>Probability of reaching</source>
<translation>Probabilidade de atingir</translation>
</message>
<message>
<source>A degree, or a PSA. It adds the band of probabilities.</source>
<translation>Um grau ou uma PSA. Acrescenta a banda de probabilidades.</translation>
</message>
<message>
<source>Levels</source>
<translation>Níveis</translation>
</message>
<message>
<source>Degrees, or PSA, with commas between. By default III and up, or steps of 1, 2, 5.</source>
<translation>Graus ou PSA, separados por vírgulas. Por omissão de III para cima, ou passos de 1, 2, 5.</translation>
</message>
<message>
<source>Predicted isoseismals</source>
<translation>Isossistas previstas</translation>
</message>
<message>
<source>Fields event_id, level, label and radius_km.</source>
<translation>Campos event_id, level, label e radius_km.</translation>
</message>
<message>
<source>Predicted shaking</source>
<translation>Abalo previsto</translation>
</message>
<message>
<source>The prediction, and the probability.</source>
<translation>A previsão e a probabilidade.</translation>
</message>
<message>
<source>Estimates what each site, or each basin, adds to the intensity, from many earthquakes.</source>
<translation>Estima o que cada sítio, ou cada bacia, acrescenta à intensidade, com muitos sismos.</translation>
</message>
<message>
<source>It is a view of the model that maps a catalogue's ground, so each earthquake's own level, decay and patches are removed. A site's `term` is relative to the average site, and is drawn towards zero where it has few reports. A basin's is relative to the ground outside all basins. `se` is its standard error.</source>
<translation>É uma vista do modelo que cartografa o terreno de um catálogo, pelo que se removem o nível, o decaimento e as manchas de cada sismo. O `term` de um sítio é relativo ao sítio médio e aproxima-se de zero se tiver poucas observações. O de uma bacia é relativo ao terreno exterior a todas. `se` é o seu erro-padrão.</translation>
</message>
<message>
<source>Give the output as CORRECTIONS to Intensity residuals, Bakun–Wentworth, Locate or Scenario.</source>
<translation>Dê a saída como CORRECTIONS a Resíduos de intensidade, Bakun–Wentworth, Localizar ou Cenário.</translation>
</message>
<message>
<source>Terms by basin, not by site.</source>
<translation>Termos por bacia, não por sítio.</translation>
</message>
<message>
<source>Site field</source>
<translation>Campo do sítio</translation>
</message>
<message>
<source>Names each report's site. By default, reports are grouped by distance.</source>
<translation>Indica o sítio de cada observação. Por omissão agrupam-se por distância.</translation>
</message>
<message>
<source>Size of a site (km)</source>
<translation>Magnitude de um sítio (km)</translation>
</message>
<message>
<source>Reports this close are one site.</source>
<translation>As observações assim tão próximas são um sítio.</translation>
</message>
<message>
<source>Points for sites, or the basins' polygons, with n, n_events, term and se.</source>
<translation>Pontos para os sítios, ou os polígonos das bacias, com n, n_events, term e se.</translation>
</message>
<message>
<source>Source azimuth and box</source>
<translation>Azimute e caixa da fonte</translation>
</message>
<message>
<source>Estimates the azimuth and length of the source from the elongation of the intensities.</source>
<translation>Estima o azimute e o comprimento da fonte pelo alongamento das intensidades.</translation>
</message>
<message>
<source>`likelihood` weighs line sources of every strike by how well they explain the reports. Where people live does not enter, so a coast gives no azimuth of itself. Where the data give none, the azimuth is NULL and the box is a disc. `boxer` is the method of Gasperini et al. (2010), which averages the bearings of the strongest reports, and so can follow a coast or a valley.</source>
<translation>`likelihood` pondera fontes lineares de todas as direções pelo modo como explicam as observações. Não influi onde vivem as pessoas, pelo que uma costa não dá azimute por si só. Se os dados não o derem, o azimute é NULL e a caixa é um disco. `boxer` é o método de Gasperini et al. (2010), que faz a média dos rumos das observações mais fortes e por isso pode seguir uma costa ou um vale.</translation>
</message>
<message>
<source>The width, and Boxer's length, are Wells and Coppersmith's for the magnitude. The dip is unknown, so the width is drawn in full. With no magnitude or origin, the intensities give them.</source>
<translation>A largura, e o comprimento do Boxer, são os de Wells e Coppersmith para a magnitude. A inclinação é desconhecida, pelo que a largura é desenhada por inteiro. Sem magnitude ou origem, dão-nas as intensidades.</translation>
</message>
<message>
<source>The likelihood, or Boxer as published.</source>
<translation>A verosimilhança, ou o Boxer tal como publicado.</translation>
</message>
<message>
<source>Source box</source>
<translation>Caixa da fonte</translation>
</message>
<message>
<source>Fields event_id, azimuth (0 to 180), az_err (the half-width of its 90 % interval), length_km, width_km, p_value (Boxer's Rayleigh test) and warning.</source>
<translation>Campos event_id, azimuth (0 a 180), az_err (a semilargura do seu intervalo de 90 %), length_km, width_km, p_value (teste de Rayleigh do Boxer) e warning.</translation>
</message>
<message>
<source>the probability of each strike.</source>
<translation>a probabilidade de cada direção.</translation>
</message>
<message>
<source>likelihood</source>
<translation>verosimilhança</translation>
</message>
<message>
<source>boxer</source>
<translation>Boxer</translation>
</message>
<message>
<source>Study an earthquake or a catalogue</source>
<translation>Estudar um sismo ou um catálogo</translation>
</message>
<message>
<source>From a file of felt intensities to maps, figures, a project and a report. Start here.</source>
<translation>De um ficheiro de intensidades sentidas a mapas, figuras, um projeto e um relatório. Comece aqui.</translation>
</message>
<message>
<source>It imports, takes the origin from the file or locates it, chooses the law, and makes the isoseismals, the location, the rms[MI] contours, the residual map and the attenuation tendency. It tests any basins, geological units, elevations or covariate that you give.</source>
<translation>Importa, tira a origem do ficheiro ou localiza-a, escolhe a lei e faz as isossistas, a localização, os contornos de rms[MI], o mapa de resíduos e a tendência de atenuação. Testa as bacias, unidades geológicas, altitudes ou covariável que lhe der.</translation>
</message>
<message>
<source>For a catalogue it maps the maximum intensities, the ground that repeats and the attenuation, and gives the best-documented towns' histories. Drawn isoseismals, or a table of their radii, give tendencies and regions. A step that cannot be done says why, and the rest goes on.</source>
<translation>De um catálogo cartografa as intensidades máximas, o terreno que se repete e a atenuação, e dá a história das povoações mais bem documentadas. Isossistas traçadas, ou uma tabela dos seus raios, dão tendências e regiões. Um passo que não se possa fazer diz porquê, e o resto continua.</translation>
</message>
<message>
<source>The folder gets `study.gpkg`, `study.qgz` with editable layouts, `report.html`, `figures` and `rasters`. Each table is what one of the other algorithms gives, so use those to change a step. To revise a study, edit its reports and use Update this study.</source>
<translation>A pasta recebe `study.gpkg`, `study.qgz` com composições editáveis, `report.html`, `figures` e `rasters`. Cada tabela é o que dá um dos outros algoritmos, por isso use-os para mudar um passo. Para rever um estudo, edite as suas observações e use Atualizar este estudo.</translation>
</message>
<message>
<source>Epicentres, as a layer or any file, if the reports have none. Without any, they are located.</source>
<translation>Epicentros, como camada ou qualquer ficheiro, se as observações não os trouxerem. Sem eles, são localizados.</translation>
</message>
<message>
<source>Or a layer of points</source>
<translation>Ou uma camada de pontos</translation>
</message>
<message>
<source>Such as a download.</source>
<translation>Como uma descarregada.</translation>
</message>
<message>
<source>Maps what each earthquake's own level and decay leave. Without it, the map is of the plain residuals from the law, as in Le Goff et al. (2014).</source>
<translation>Cartografa o que deixam o nível e o decaimento próprios de cada sismo. Sem isso, o mapa é dos resíduos simples em relação à lei, como em Le Goff et al. (2014).</translation>
</message>
<message>
<source>Elevations</source>
<translation>Altitudes</translation>
</message>
<message>
<source>To test whether intensity varies with height.</source>
<translation>Para testar se a intensidade varia com a altitude.</translation>
</message>
<message>
<source>Name of the earthquake</source>
<translation>Nome do sismo</translation>
</message>
<message>
<source>For the titles, in place of the file's.</source>
<translation>Para os títulos, em vez do que o ficheiro dá.</translation>
</message>
<message>
<source>Its date</source>
<translation>A sua data</translation>
</message>
<message>
<source>Such as 1884-12-25.</source>
<translation>Como 1884-12-25.</translation>
</message>
<message>
<source>Scale of the degrees</source>
<translation>Escala dos graus</translation>
</message>
<message>
<source>Such as EMS-98. Nothing is converted.</source>
<translation>Como EMS-98. Nada é convertido.</translation>
</message>
<message>
<source>Credit</source>
<translation>Crédito</translation>
</message>
<message>
<source>A line for every caption, such as the source of the data.</source>
<translation>Uma linha para o texto de cada figura, como a fonte dos dados.</translation>
</message>
<message>
<source>Of the points. By default it is found by its name and values.</source>
<translation>Dos pontos. Por omissão é achado pelo nome e pelos valores.</translation>
</message>
<message>
<source>Folder for the study</source>
<translation>Pasta do estudo</translation>
</message>
<message>
<source>An earlier study in it is replaced. If you had changed that one, a copy is kept.</source>
<translation>Um estudo anterior nela é substituído. Se o tinha alterado, guarda-se uma cópia.</translation>
</message>
<message>
<source>Project</source>
<translation>Projeto</translation>
</message>
<message>
<source>Attenuation tendency from points</source>
<translation>Tendência de atenuação a partir de pontos</translation>
</message>
<message>
<source>Gives the probability of each attenuation tendency straight from intensity points.</source>
<translation>Dá a probabilidade de cada tendência de atenuação diretamente com pontos de intensidade.</translation>
</message>
<message>
<source>It compares the reports with the five laws of López Casado et al. (2000), allowing for the doubt in I0, on which the class depends heavily, and for errors that neighbours share. An earthquake with no epicentre is located; one with no I0 takes it from its strongest reports.</source>
<translation>Compara as observações com as cinco leis de López Casado et al. (2000), admitindo a dúvida em I0, de que a classe muito depende, e erros comuns a vizinhos. Um sismo sem epicentro é localizado; um sem I0 tira-a das suas observações mais fortes.</translation>
</message>
<message>
<source>The output can be merged with that of `classifytendency`, and `regionalise` uses its probabilities. The laws are Iberian: elsewhere, a class only says which of them is nearest.</source>
<translation>A saída pode juntar-se à de `classifytendency`, e `regionalise` usa as suas probabilidades. As leis são ibéricas: noutros lugares, uma classe só diz qual delas é a mais próxima.</translation>
</message>
<message>
<source>The epicentral intensity: 8, 7.5 or VIII. It may be missing.</source>
<translation>A intensidade epicentral: 8, 7.5 ou VIII. Pode faltar.</translation>
</message>
<message>
<source>Also map each earthquake, for its radii</source>
<translation>Cartografar também cada sismo, pelos seus raios</translation>
</message>
<message>
<source>This takes most of the time, and the classes do not use them.</source>
<translation>Leva a maior parte do tempo, e as classes não os usam.</translation>
</message>
<message>
<source>A point for each earthquake: event_id, i0, its radii as mapped, tendency, basis, b3, rms, warning, and p_vhigh to p_vlow.</source>
<translation>Um ponto por sismo: event_id, i0, os seus raios cartografados, tendency, basis, b3, rms, warning, e de p_vhigh a p_vlow.</translation>
</message>
<message>
<source>Update this study</source>
<translation>Atualizar este estudo</translation>
</message>
<message>
<source>Makes a study again from its own reports and origins, as you have edited them.</source>
<translation>Refaz um estudo com as suas próprias observações e origens, tal como as editou.</translation>
</message>
<message>
<source>Correct, move, add, delete or filter reports, or write a reason in their field `set_aside`; move the given epicentre; redraw a basin or an isoseismal. The study keeps its settings and basins, and takes any parameter that is to change.</source>
<translation>Corrija, mova, acrescente, apague ou filtre observações, ou escreva um motivo no seu campo `set_aside`; mova o epicentro dado; redesenhe uma bacia ou uma isossista. O estudo conserva as suas definições e bacias, e aceita qualquer parâmetro que deva mudar.</translation>
</message>
<message>
<source>Your styles, titles, extents, layouts, layers, fields and tables stay, and the figures are exported with them. A ticked layer that you add is drawn in every figure or, if it is in a figure's group, in that one. The report lists the edits, and the answers before and after.</source>
<translation>Os seus estilos, títulos, extensões, composições, camadas, campos e tabelas mantêm-se, e as figuras são exportadas com eles. Uma camada marcada que acrescente é desenhada em todas as figuras ou, se estiver no grupo de uma, nessa. O relatório enumera as edições e as respostas de antes e de agora.</translation>
</message>
<message>
<source>Folder of the study</source>
<translation>Pasta do estudo</translation>
</message>
<message>
<source>It may have been moved or renamed.</source>
<translation>Pode ter sido movida ou mudado de nome.</translation>
</message>
<message>
<source>Undo the last update</source>
<translation>Desfazer a última atualização</translation>
</message>
<message>
<source>Puts the study back as it was before its last update. Later edits go to a copy.</source>
<translation>Repõe o estudo como estava antes da última atualização. As edições posteriores vão para uma cópia.</translation>
</message>
<message>
<source>Keep the present answers as</source>
<translation>Guardar as respostas atuais como</translation>
</message>
<message>
<source>Before the update, keeps the answers under this name, to be shown beside later ones.</source>
<translation>Antes de atualizar, guarda as respostas com este nome, para as mostrar junto das posteriores.</translation>
</message>
<message>
<source>Validate a law</source>
<translation>Validar uma lei</translation>
</message>
<message>
<source>Tests a law by Albarello and D'Amico's counts of the sites that reached each degree.</source>
<translation>Testa uma lei com as contagens de Albarello e D'Amico dos sítios que atingiram cada grau.</translation>
</message>
<message>
<source>An uncertain degree such as VII–VIII counts half for each, at a site and at the epicentre. |Z| ≥ 2 rejects the law at a threshold. The verdict allows for testing several thresholds.</source>
<translation>Um grau incerto como VII–VIII conta metade para cada um, num sítio e no epicentro. |Z| ≥ 2 rejeita a lei num limiar. O veredicto tem em conta que se testam vários limiares.</translation>
</message>
<message>
<source>`z` takes the sites as independent, as the paper does, and so rejects almost any law given thousands of points from a few earthquakes. `z_event` takes only the earthquakes as independent.</source>
<translation>`z` supõe os sítios independentes, como o artigo, e por isso rejeita quase qualquer lei com milhares de pontos de poucos sismos. `z_event` só supõe independentes os sismos.</translation>
</message>
<message>
<source>Validation</source>
<translation>Validação</translation>
</message>
<message>
<source>A row for each threshold: n_obs, sd_obs, n_exp, sd_exp, z and z_event.</source>
<translation>Uma linha por limiar: n_obs, sd_obs, n_exp, sd_exp, z e z_event.</translation>
</message>
<message>
<source>observed against expected counts, and the residuals against the normal.</source>
<translation>contagens observadas face às esperadas, e os resíduos face à normal.</translation>
</message>
<message>
<source>The largest Z</source>
<translation>O maior Z</translation>
</message>
<message>
<source>Whether the law is rejected</source>
<translation>Se a lei é rejeitada</translation>
</message>
<message>
<source>0 Start here</source>
<translation>0 Comece aqui</translation>
</message>
<message>
<source>1 Data</source>
<translation>1 Dados</translation>
</message>
<message>
<source>2 Intensity maps</source>
<translation>2 Mapas de intensidade</translation>
</message>
<message>
<source>3 Regionalisation</source>
<translation>3 Regionalização</translation>
</message>
<message>
<source>4 Residuals</source>
<translation>4 Resíduos</translation>
</message>
<message>
<source>5 Location</source>
<translation>5 Localização</translation>
</message>
<message>
<source>6 Laws</source>
<translation>6 Leis</translation>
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
<translation>Milão</translation>
</message>
<message>
<source>Turin</source>
<translation>Turim</translation>
</message>
<message>
<source>Florence</source>
<translation>Florença</translation>
</message>
<message>
<source>Venice</source>
<translation>Veneza</translation>
</message>
<message>
<source>Genoa</source>
<translation>Génova</translation>
</message>
<message>
<source>Tangier</source>
<translation>Tânger</translation>
</message>
<message>
<source>Algiers</source>
<translation>Argel</translation>
</message>
<message>
<source>very high</source>
<translation>muito alta</translation>
</message>
<message>
<source>high</source>
<translation>alta</translation>
</message>
<message>
<source>medium</source>
<translation>média</translation>
</message>
<message>
<source>low</source>
<translation>baixa</translation>
</message>
<message>
<source>very low</source>
<translation>muito baixa</translation>
</message>
<message>
<source>Coast</source>
<translation>Costa</translation>
</message>
<message>
<source>Geology</source>
<translation>Geologia</translation>
</message>
<message>
<source>lon</source>
<translation>longitude</translation>
</message>
<message>
<source>lat</source>
<translation>latitude</translation>
</message>
<message>
<source>i0</source>
<translation>I0</translation>
</message>
<message>
<source>depth</source>
<translation>profundidade</translation>
</message>
<message>
<source>commas</source>
<translation>vírgulas</translation>
</message>
<message>
<source>tabs</source>
<translation>tabulações</translation>
</message>
<message>
<source>semicolons</source>
<translation>pontos e vírgulas</translation>
</message>
<message>
<source>bars</source>
<translation>barras</translation>
</message>
<message>
<source>spaces</source>
<translation>espaços</translation>
</message>
<message>
<source>degree</source>
<translation>com grau</translation>
</message>
<message>
<source>no_degree</source>
<translation>sem grau</translation>
</message>
<message>
<source>code</source>
<translation>com código</translation>
</message>
<message>
<source>felt</source>
<translation>sentido</translation>
</message>
<message>
<source>not_felt</source>
<translation>não sentido</translation>
</message>
<message>
<source>damage</source>
<translation>com danos</translation>
</message>
<message>
<source>heavy_damage</source>
<translation>com danos graves</translation>
</message>
<message>
<source>other_scale</source>
<translation>noutra escala</translation>
</message>
<message>
<source>year</source>
<translation>ano</translation>
</message>
<message>
<source>month</source>
<translation>mês</translation>
</message>
<message>
<source>day</source>
<translation>dia</translation>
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
<translation>Importação</translation>
</message>
<message>
<source>Radii</source>
<translation>Raios</translation>
</message>
<message>
<source>Rupture</source>
<translation>Rotura</translation>
</message>
<message>
<source>Witnesses</source>
<translation>Testemunhas</translation>
</message>
<message>
<source>Location</source>
<translation>Localização</translation>
</message>
<message>
<source>Attenuation</source>
<translation>Atenuação</translation>
</message>
<message>
<source>Sensitivity</source>
<translation>Sensibilidade</translation>
</message>
<message>
<source>Residual map</source>
<translation>Mapa de resíduos</translation>
</message>
<message>
<source>Elevation</source>
<translation>Altitude</translation>
</message>
<message>
<source>Slope</source>
<translation>Declive</translation>
</message>
<message>
<source>Tendency</source>
<translation>Tendência</translation>
</message>
<message>
<source>Tendency from radii</source>
<translation>Tendência por raios</translation>
</message>
<message>
<source>Regions</source>
<translation>Regiões</translation>
</message>
<message>
<source>Intensity</source>
<translation>Intensidade</translation>
</message>
<message>
<source>Given epicentre</source>
<translation>Epicentro dado</translation>
</message>
<message>
<source>Isoseismals as drawn</source>
<translation>Isossistas traçadas</translation>
</message>
<message>
<source>From the intensities</source>
<translation>Pelas intensidades</translation>
</message>
<message>
<source>Confidence region</source>
<translation>Região de confiança</translation>
</message>
<message>
<source>Reported</source>
<translation>Observada</translation>
</message>
<message>
<source>Confidence: rms[MI]</source>
<translation>Confiança: rms[MI]</translation>
</message>
<message>
<source>Residual</source>
<translation>Resíduo</translation>
</message>
<message>
<source>Residual at a point</source>
<translation>Resíduo num ponto</translation>
</message>
<message>
<source>Time after time</source>
<translation>Vez após vez</translation>
</message>
<message>
<source>Mean residual</source>
<translation>Resíduo médio</translation>
</message>
<message>
<source>Basin or unit</source>
<translation>Bacia ou unidade</translation>
</message>
<message>
<source>Attenuation by radii</source>
<translation>Atenuação por raios</translation>
</message>
<message>
<source>Centre of the highest</source>
<translation>Centro da maior</translation>
</message>
<message>
<source>Attenuation by isoseismals</source>
<translation>Atenuação por isossistas</translation>
</message>
<message>
<source>Attenuation by any route</source>
<translation>Atenuação por qualquer via</translation>
</message>
<message>
<source>Prevailing</source>
<translation>Predominante</translation>
</message>
<message>
<source>What was felt</source>
<translation>O que se sentiu</translation>
</message>
<message>
<source>The isoseismals as drawn</source>
<translation>As isossistas traçadas</translation>
</message>
<message>
<source>The strongest shaking felt</source>
<translation>O abalo mais forte sentido</translation>
</message>
<message>
<source>Where and how large</source>
<translation>Onde e de que magnitude</translation>
</message>
<message>
<source>The catalogue, revised</source>
<translation>O catálogo, revisto</translation>
</message>
<message>
<source>Bakun and Wentworth's contours</source>
<translation>Os contornos de Bakun e Wentworth</translation>
</message>
<message>
<source>Which fault it was</source>
<translation>Que falha foi</translation>
</message>
<message>
<source>Where it shook more, and less</source>
<translation>Onde tremeu mais, e menos</translation>
</message>
<message>
<source>How fast intensity decays</source>
<translation>Com que rapidez decai a intensidade</translation>
</message>
<message>
<source>How attenuation varies</source>
<translation>Como varia a atenuação</translation>
</message>
<message>
<source>Single witnesses were averaged in cells of 5 km.</source>
<translation>Fez-se a média das testemunhas individuais em células de 5 km.</translation>
</message>
<message>
<source>The intensity field is the law, with the earthquake's own level and decay, plus a correlated field kriged from the reports, after Worden et al. (2018); isoseismals are its contours at the half degree.</source>
<translation>O campo de intensidade é a lei, com o nível e o decaimento próprios do sismo, mais um campo correlacionado krigado com as observações, segundo Worden et al. (2018); as isossistas são os seus contornos no meio grau.</translation>
</message>
<message>
<source>Each earthquake's field was conditioned on its reports, after Worden et al. (2018). The greatest was kept at each place, and raised to what that place reported.</source>
<translation>O campo de cada sismo foi condicionado às suas observações, segundo Worden et al. (2018). Em cada lugar conservou-se o maior, elevado ao que aí se observou.</translation>
</message>
<message>
<source>Undocumented intensities were read from each earthquake's own field.</source>
<translation>As intensidades não documentadas foram lidas do campo de cada sismo.</translation>
</message>
<message>
<source>Attenuation was fitted along the paths, beside each earthquake's own level and decay, and checked on sequences left out and by a checkerboard.</source>
<translation>A atenuação foi ajustada ao longo dos trajetos, a par do nível e do decaimento de cada sismo, e verificada com sequências excluídas e com um xadrez.</translation>
</message>
<message>
<source>Equal-area radii of isoseismals were classified by the rule of López Casado et al. (2000).</source>
<translation>Os raios equivalentes das isossistas foram classificados pela regra de López Casado et al. (2000).</translation>
</message>
<message>
<source>Epicentres are the spatial medians of a Bayesian grid search, with each earthquake's level, slope and spatially correlated errors integrated out.</source>
<translation>Os epicentros são as medianas espaciais de uma pesquisa bayesiana em grelha, integrando o nível, o declive e os erros espacialmente correlacionados de cada sismo.</translation>
</message>
<message>
<source>rms[MI] follows Bakun and Wentworth (1997), with their distance weights. Its confidence contours are those that enclose 50, 80 and 95 % of the epicentre's probability.</source>
<translation>rms[MI] segue Bakun e Wentworth (1997), com os seus pesos por distância. As suas curvas de confiança são as que encerram 50, 80 e 95 % da probabilidade do epicentro.</translation>
</message>
<message>
<source>Faults were ranked by sliding ruptures of each likely size along them, against ruptures anywhere else, under the law of Allen et al. (2012) in distance from the rupture.</source>
<translation>As falhas foram ordenadas deslizando nelas roturas de cada tamanho provável, contra roturas em qualquer outro lugar, com a lei de Allen et al. (2012) em distância à rotura.</translation>
</message>
<message>
<source>Residuals from the law were mapped after removing each earthquake's level and decay: by kriging for one earthquake, and for several by a mixed model that tells the ground from each one's own patches. Any basins or units were tested by generalised least squares, with Holm's correction.</source>
<translation>Os resíduos da lei foram cartografados depois de remover o nível e o decaimento de cada sismo: por krigagem se for um, e se forem vários com um modelo misto que distingue o terreno das manchas de cada um. As bacias ou unidades foram testadas por mínimos quadrados generalizados, com a correção de Holm.</translation>
</message>
<message>
<source>Residuals from the law were kriged as they stand, as in Le Goff et al. (2014). Any basins or units were tested beside each earthquake's own decay, by generalised least squares with Holm's correction.</source>
<translation>Os resíduos em relação à lei foram interpolados tal como estão por krigagem, como em Le Goff et al. (2014). As bacias ou unidades foram testadas a par do decaimento próprio de cada sismo, por mínimos quadrados generalizados com a correção de Holm.</translation>
</message>
<message>
<source>The probabilities of the five attenuation tendencies of López Casado et al. (2000) allow for the doubt in I0.</source>
<translation>As probabilidades das cinco tendências de atenuação de López Casado et al. (2000) têm em conta a dúvida em I0.</translation>
</message>
<message>
<source>Regions come from a Gaussian kernel that follows the density of epicentres, chosen by leave-one-out skill.</source>
<translation>As regiões vêm de um núcleo gaussiano que segue a densidade de epicentros, escolhido por validação cruzada.</translation>
</message>
<message>
<source>ordinary kriging</source>
<translation>krigagem ordinária</translation>
</message>
<message>
<source>inverse distance</source>
<translation>inverso da distância</translation>
</message>
<message>
<source>the mean alone</source>
<translation>só a média</translation>
</message>
<message>
<source>Lisbon, 1755</source>
<translation>Lisboa, 1755</translation>
</message>
<message>
<source>Andalusia, 1884</source>
<translation>Andaluzia, 1884</translation>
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
<translation>O catálogo</translation>
</message>
<message>
<source>What the ground does</source>
<translation>O que faz o terreno</translation>
</message>
<message>
<source>How it attenuates</source>
<translation>Como se atenua</translation>
</message>
<message>
<source>Attenuation of intensity</source>
<translation>Atenuação da intensidade</translation>
</message>
<message>
<source>The degrees lost over the first 50 km from a source on such ground. The legend names the nearest of López Casado's five tendencies. Ground that the paths do not resolve is blank.</source>
<translation>Os graus perdidos nos primeiros 50 km a partir de uma fonte nesse terreno. A legenda indica a mais próxima das cinco tendências de López Casado. O terreno que os trajetos não resolvem fica em branco.</translation>
</message>
<message>
<source>Each earthquake at its preferred origin. Quality A is instrumental, and B to E have ever fewer reports.</source>
<translation>Cada sismo na sua origem preferida. A qualidade A é instrumental, e de B a E há cada vez menos observações.</translation>
</message>
<message>
<source>Each fault's probability of being the source, from the intensities. A barb points down the dip, and the dashed outline is the likeliest rupture.</source>
<translation>A probabilidade de cada falha ser a fonte, segundo as intensidades. Um dente aponta a inclinação, e o contorno tracejado é a rotura mais provável.</translation>
</message>
<message>
<source>Intensity centre and rms[MI]</source>
<translation>Centro de intensidade e rms[MI]</translation>
</message>
<message>
<source>After Bakun and Wentworth (1997). The purple lines hold the epicentre with 50, 80 and 95 % confidence; solid ones are contours of rms[MI]. Grey contours are MI.</source>
<translation>Segundo Bakun e Wentworth (1997). As linhas roxas contêm o epicentro com 50, 80 e 95 % de confiança; as contínuas são isolinhas de rms[MI]. As cinzentas são de MI.</translation>
</message>
<message>
<source>Epicentre from intensities</source>
<translation>Epicentro macrossísmico</translation>
</message>
<message>
<source>The epicentre that the intensities alone give, and the regions that hold the true one with 50, 80 and 95 % probability.</source>
<translation>O epicentro que as intensidades dão por si sós, e as regiões que contêm o verdadeiro com probabilidade de 50, 80 e 95 %.</translation>
</message>
<message>
<source>The shaking that a law predicts; nothing here was observed.</source>
<translation>O abalo que uma lei prevê; nada disto foi observado.</translation>
</message>
<message>
<source>Maximum intensity felt</source>
<translation>Intensidade máxima sentida</translation>
</message>
<message>
<source>The greatest intensity among these earthquakes; hatched where it is inferred from a law. A low value may be a gap in the record; this is no map of hazard.</source>
<translation>A maior intensidade entre estes sismos; tracejada onde é inferida de uma lei. Um valor baixo pode ser uma lacuna do registo; não é um mapa de perigosidade.</translation>
</message>
<message>
<source>Intensities and isoseismals</source>
<translation>Intensidades e isossistas</translation>
</message>
<message>
<source>Each isoseismal encloses the ground where the shaking rounds to its degree or more. A dashed line is inferred from the decay, with no report near.</source>
<translation>Cada isossista encerra o terreno onde o abalo se arredonda ao seu grau ou mais. Uma linha tracejada é inferida do decaimento, sem observações perto.</translation>
</message>
<message>
<source>Residuals from the law</source>
<translation>Resíduos em relação à lei</translation>
</message>
<message>
<source>Intensity less the law, after Le Goff et al. (2014): red shook more, and blue less. Edged bands differ from zero at 95 %.</source>
<translation>Intensidade menos a lei, segundo Le Goff et al. (2014): o vermelho tremeu mais, e o azul menos. As faixas com contorno diferem de zero a 95 %.</translation>
</message>
<message>
<source>Each report less the law: red shook more than it predicts, and blue less.</source>
<translation>Cada observação menos a lei: a vermelho tremeu mais do que ela prevê, e a azul menos.</translation>
</message>
<message>
<source>Attenuation tendencies</source>
<translation>Tendências de atenuação</translation>
</message>
<message>
<source>Each earthquake's attenuation tendency, and the one that prevails around it. Ground with no more than one earthquake near it is left blank.</source>
<translation>A tendência de atenuação de cada sismo e a que predomina em seu redor. O terreno que não tem por perto mais de um sismo fica em branco.</translation>
</message>
<message>
<source>Each earthquake's attenuation tendency, from its isoseismal radii.</source>
<translation>A tendência de atenuação de cada sismo, pelos raios das suas isossistas.</translation>
</message>
<message>
<source>Each earthquake's likeliest attenuation tendency, from its reports.</source>
<translation>A tendência de atenuação mais provável de cada sismo, pelas suas observações.</translation>
</message>
<message>
<source>The isoseismals that were given.</source>
<translation>As isossistas que foram dadas.</translation>
</message>
<message>
<source>The ground that repeats</source>
<translation>O terreno que se repete</translation>
</message>
<message>
<source>The degrees that the ground adds in every earthquake: red shakes more, and blue less. Edged bands differ from zero at 95 %.</source>
<translation>Os graus que o terreno acrescenta em todos os sismos: o vermelho treme mais, e o azul menos. As faixas com contorno diferem de zero a 95 %.</translation>
</message>
<message>
<source>Detrended residuals</source>
<translation>Resíduos sem deriva</translation>
</message>
<message>
<source>Intensity less the earthquake's own decay: red shook more, and blue less. Edged bands differ from zero at 95 %.</source>
<translation>Intensidade menos o decaimento do próprio sismo: o vermelho tremeu mais, e o azul menos. As faixas com contorno diferem de zero a 95 %.</translation>
</message>
<message>
<source>Each dot is the mean residual of a place's n earthquakes: red shook more, and blue less. Ringed ones differ from zero at 95 %.</source>
<translation>Cada ponto é o resíduo médio dos n sismos de um lugar: o vermelho tremeu mais, e o azul menos. Os que têm anel diferem de zero a 95 %.</translation>
</message>
<message>
<source>After Bakun and Wentworth (1997). The shading is the misfit rms[MI], and grey contours are MI. Any purple regions are Locate's, and hold the epicentre with the stated probability.</source>
<translation>Segundo Bakun e Wentworth (1997). O sombreado é o desajuste rms[MI], e as isolinhas cinzentas são de MI. As regiões roxas, se as houver, são as de Localizar, e contêm o epicentro com a probabilidade indicada.</translation>
</message>
<message>
<source>Epicentres from intensities</source>
<translation>Epicentros macrossísmicos</translation>
</message>
<message>
<source>The epicentres that the intensities alone give, each joined to the catalogue's.</source>
<translation>Os epicentros que as intensidades dão por si sós, cada um ligado ao do catálogo.</translation>
</message>
<message>
<source>Attenuation tendencies in Iberia</source>
<translation>Tendências de atenuação na Ibéria</translation>
</message>
<message>
<source>From the radii of 132 earthquakes in Table 1 of the paper below.</source>
<translation>A partir dos raios de 132 sismos da tabela 1 do artigo citado abaixo.</translation>
</message>
<message>
<source>Prevailing attenuation</source>
<translation>Atenuação predominante</translation>
</message>
<message>
<source>Intensity residuals and basins (simulated data)</source>
<translation>Resíduos de intensidade e bacias (dados simulados)</translation>
</message>
<message>
<source>Points simulated for the Benavente earthquake of 1909 (Mw 6.0), with 0.6 of a degree added in schematic basins.</source>
<translation>Pontos simulados para o sismo de Benavente de 1909 (Mw 6,0), com 0,6 graus acrescentados em bacias esquemáticas.</translation>
</message>
<message>
<source>Residual at a point (simulated)</source>
<translation>Resíduo num ponto (simulado)</translation>
</message>
<message>
<source>Basins (schematic)</source>
<translation>Bacias (esquemáticas)</translation>
</message>
<message>
<source>Kriged residual (simulated)</source>
<translation>Resíduo krigado (simulado)</translation>
</message>
<message>
<source>Intensity centre, MI and rms[MI] (simulated data)</source>
<translation>Centro de intensidade, MI e rms[MI] (dados simulados)</translation>
</message>
<message>
<source>Points simulated for the Benavente earthquake of 1909 (Mw 6.0). Method of Bakun and Wentworth (1997).</source>
<translation>Pontos simulados para o sismo de Benavente de 1909 (Mw 6,0). Método de Bakun e Wentworth (1997).</translation>
</message>
<message>
<source>Intensity centre (simulated)</source>
<translation>Centro de intensidade (simulado)</translation>
</message>
<message>
<source>Intensity (simulated)</source>
<translation>Intensidade (simulada)</translation>
</message>
<message>
<source>Confidence: rms[MI] (simulated)</source>
<translation>Confiança: rms[MI] (simulado)</translation>
</message>
<message>
<source>MI (simulated)</source>
<translation>MI (simulada)</translation>
</message>
<message>
<source>Active crustal regions</source>
<translation>Regiões de crosta ativa</translation>
</message>
<message>
<source>the world</source>
<translation>o mundo</translation>
</message>
<message>
<source>Active crustal regions, from the rupture</source>
<translation>Regiões de crosta ativa, a partir da rotura</translation>
</message>
<message>
<source>Western North America</source>
<translation>Oeste da América do Norte</translation>
</message>
<message>
<source>western North America</source>
<translation>o oeste da América do Norte</translation>
</message>
<message>
<source>Eastern North America, PGA converted by Wald et al. (1999)</source>
<translation>Leste da América do Norte, PGA convertida segundo Wald et al. (1999)</translation>
</message>
<message>
<source>central and eastern North America</source>
<translation>o centro e leste da América do Norte</translation>
</message>
<message>
<source>Eastern North America, PGA converted by Atkinson and Kaka (2007)</source>
<translation>Leste da América do Norte, PGA convertida segundo Atkinson e Kaka (2007)</translation>
</message>
<message>
<source>Eastern North America, PGA converted by Worden et al. (2012)</source>
<translation>Leste da América do Norte, PGA convertida segundo Worden et al. (2012)</translation>
</message>
<message>
<source>California, from the rupture</source>
<translation>Califórnia, a partir da rotura</translation>
</message>
<message>
<source>California</source>
<translation>a Califórnia</translation>
</message>
<message>
<source>Central and eastern United States, from the rupture</source>
<translation>Centro e leste dos Estados Unidos, a partir da rotura</translation>
</message>
<message>
<source>the central and eastern United States</source>
<translation>o centro e leste dos Estados Unidos</translation>
</message>
<message>
<source>Southern California</source>
<translation>Sul da Califórnia</translation>
</message>
<message>
<source>southern California</source>
<translation>o sul da Califórnia</translation>
</message>
<message>
<source>France, branch a</source>
<translation>França, ramo a</translation>
</message>
<message>
<source>France</source>
<translation>a França</translation>
</message>
<message>
<source>France, branch b</source>
<translation>França, ramo b</translation>
</message>
<message>
<source>France, one branch</source>
<translation>França, um ramo</translation>
</message>
<message>
<source>Central Asia, depth 15 km</source>
<translation>Ásia Central, profundidade de 15 km</translation>
</message>
<message>
<source>Central Asia</source>
<translation>a Ásia Central</translation>
</message>
<message>
<source>Italy</source>
<translation>a Itália</translation>
</message>
<message>
<source>New Zealand, the subduction interface</source>
<translation>Nova Zelândia, interface de subducção</translation>
</message>
<message>
<source>New Zealand</source>
<translation>a Nova Zelândia</translation>
</message>
<message>
<source>New Zealand, normal faults</source>
<translation>Nova Zelândia, falhas normais</translation>
</message>
<message>
<source>New Zealand, reverse faults</source>
<translation>Nova Zelândia, falhas inversas</translation>
</message>
<message>
<source>New Zealand, the slab</source>
<translation>Nova Zelândia, placa subductada</translation>
</message>
<message>
<source>New Zealand, strike-slip faults</source>
<translation>Nova Zelândia, falhas de desligamento</translation>
</message>
<message>
<source>New Zealand, normal faults of the volcanic zone</source>
<translation>Nova Zelândia, falhas normais da zona vulcânica</translation>
</message>
<message>
<source>Switzerland, all degrees</source>
<translation>Suíça, todos os graus</translation>
</message>
<message>
<source>Switzerland</source>
<translation>a Suíça</translation>
</message>
<message>
<source>Switzerland, variable depth</source>
<translation>Suíça, profundidade variável</translation>
</message>
<message>
<source>Switzerland, the three highest degrees</source>
<translation>Suíça, os três graus maiores</translation>
</message>
<message>
<source>Mediterranean</source>
<translation>Mediterrâneo</translation>
</message>
<message>
<source>the Mediterranean lands</source>
<translation>os países mediterrânicos</translation>
</message>
<message>
<source>Iberian Peninsula, vertical PSA at 5 Hz</source>
<translation>Península Ibérica, PSA vertical a 5 Hz</translation>
</message>
<message>
<source>Iberia and its seas</source>
<translation>a Ibéria e os seus mares</translation>
</message>
<message>
<source>North-east Iberia, vertical PSA at 5 Hz</source>
<translation>Nordeste da Ibéria, PSA vertical a 5 Hz</translation>
</message>
<message>
<source>South-south-east Iberia, vertical PSA at 5 Hz</source>
<translation>Su-sudeste da Ibéria, PSA vertical a 5 Hz</translation>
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
<translation>Austrália, a partir da rotura</translation>
</message>
<message>
<source>Australia</source>
<translation>a Austrália</translation>
</message>
<message>
<source>Italy, from I0</source>
<translation>Itália, a partir de I0</translation>
</message>
<message>
<source>Iberia, high attenuation</source>
<translation>Ibéria, atenuação alta</translation>
</message>
<message>
<source>Iberia, low attenuation</source>
<translation>Ibéria, atenuação baixa</translation>
</message>
<message>
<source>Iberia, medium attenuation</source>
<translation>Ibéria, atenuação média</translation>
</message>
<message>
<source>Iberia, very high attenuation</source>
<translation>Ibéria, atenuação muito alta</translation>
</message>
<message>
<source>Iberia, very low attenuation</source>
<translation>Ibéria, atenuação muito baixa</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from the USGS's Did You Feel It?</source>
<translation>Ajustada pelo Macroseis a intensidades do Did You Feel It? do USGS</translation>
</message>
<message>
<source>Internet reports</source>
<translation>Questionários da internet</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from the HIBI data set</source>
<translation>Ajustada pelo Macroseis a intensidades do conjunto de dados HIBI</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from EMSC's felt reports</source>
<translation>Ajustada pelo Macroseis a intensidades dos testemunhos do EMSC</translation>
</message>
<message>
<source>Europe and the Mediterranean</source>
<translation>a Europa e o Mediterrâneo</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from SisFrance and others, compiled by L. Provost</source>
<translation>Ajustada pelo Macroseis a intensidades do SisFrance e outros, compiladas por L. Provost</translation>
</message>
<message>
<source>France, moderate earthquakes</source>
<translation>França, sismos moderados</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from AHEAD (Albini, Locati, Rovida and Stucchi 2013)</source>
<translation>Ajustada pelo Macroseis a intensidades do AHEAD (Albini, Locati, Rovida e Stucchi 2013)</translation>
</message>
<message>
<source>Iberia, large historical earthquakes</source>
<translation>Ibéria, grandes sismos históricos</translation>
</message>
<message>
<source>Fitted by Macroseis to intensities from CFTI5Med (Guidoboni et al. 2018) and the USGS, with Mw from HORUS and the USGS</source>
<translation>Ajustada pelo Macroseis a intensidades do CFTI5Med (Guidoboni et al. 2018) e do USGS, com Mw do HORUS e do USGS</translation>
</message>
<message>
<source>The Mediterranean</source>
<translation>O Mediterrâneo</translation>
</message>
<message>
<source>the Mediterranean</source>
<translation>o Mediterrâneo</translation>
</message>
<message>
<source>United Kingdom</source>
<translation>Reino Unido</translation>
</message>
<message>
<source>the United Kingdom</source>
<translation>o Reino Unido</translation>
</message>
<message>
<source>'{name}' is a raster.</source>
<translation>'{name}' é um raster.</translation>
</message>
<message>
<source>Use raster().</source>
<translation>Use raster().</translation>
</message>
<message>
<source>'{name}' is a table.</source>
<translation>'{name}' é uma tabela.</translation>
</message>
<message>
<source>Use table().</source>
<translation>Use table().</translation>
</message>
<message>
<source>There is no table '{name}'.</source>
<translation>Não existe a tabela '{name}'.</translation>
</message>
<message>
<source>Choose from {options}.</source>
<translation>Escolha entre {options}.</translation>
</message>
<message>
<source>These data give no '{name}'.</source>
<translation>Estes dados não dão '{name}'.</translation>
</message>
<message>
<source>near {town}</source>
<translation>perto de {town}</translation>
</message>
<message>
<source>no '{name}'</source>
<translation>'{name}' em falta</translation>
</message>
<message>
<source>This takes one earthquake, and the reports are of {count:,}.</source>
<translation>Isto admite um só sismo, e as observações são de {count:,}.</translation>
</message>
<message>
<source>Choose one, or use analyse().</source>
<translation>Escolha um, ou use analyse().</translation>
</message>
<message>
<source>a law or its id</source>
<translation>uma lei ou o seu id</translation>
</message>
<message>
<source>a number</source>
<translation>um número</translation>
</message>
<message>
<source>a list of numbers</source>
<translation>uma lista de números</translation>
</message>
<message>
<source>Intensity falls by about {usual:.1f} degrees over the first 50 km (one earthquake's σ is {spread:.1f}), and is not shown to vary from place to place.</source>
<translation>A intensidade desce cerca de {usual:.1f} graus nos primeiros 50 km (o σ de um sismo é {spread:.1f}), e não se demonstra que varie de lugar para lugar.</translation>
</message>
<message>
<source>Over the first 50 km, intensity falls by {least:.1f} to {most:.1f} degrees, depending on the place. The map explains {skill:.1%} of the scatter about one law in earthquakes left out (95 % interval {low:.1%} to {high:.1%}).</source>
<translation>Nos primeiros 50 km, a intensidade desce de {least:.1f} a {most:.1f} graus, conforme o lugar. O mapa explica {skill:.1%} da dispersão em torno de uma só lei em sismos excluídos (intervalo de 95 %: {low:.1%} a {high:.1%}).</translation>
</message>
<message>
<source>A map of attenuation takes {needed} earthquakes with {each} reports or more, and there are {count}.</source>
<translation>Um mapa de atenuação exige {needed} [needed|sismo|sismos] com {each} [each|observação|observações] ou mais, e há {count}.</translation>
</message>
<message>
<source>For a few, use {tool[tendencyfrompoints]}.</source>
<translation>Para poucos, use {tool[tendencyfrompoints]}.</translation>
</message>
<message>
<source>The paths are too few to resolve attenuation anywhere, so the map is blank.</source>
<translation>Os trajetos são poucos para resolver a atenuação onde quer que seja, e o mapa fica em branco.</translation>
</message>
<message>
<source>{layer} has no field 'intensity'.</source>
<translation>{layer} não tem o campo 'intensity'.</translation>
</message>
<message>
<source>Give each isoseismal its degree there.</source>
<translation>Indique nele o grau de cada isossista.</translation>
</message>
<message>
<source>The isoseismal {degree} that was drawn by hand does not close, so it is not used.</source>
<translation>A isossista {degree} desenhada à mão não fecha, pelo que não é usada.</translation>
</message>
<message>
<source>An isoseismal that was drawn by hand has no whole degree, so it is not used.</source>
<translation>Uma isossista desenhada à mão não tem um grau inteiro, pelo que não é usada.</translation>
</message>
<message>
<source>Drawn by hand, and measured as drawn: {degrees}.</source>
<translation>Desenhadas à mão, e medidas tal como estão: {degrees}.</translation>
</message>
<message>
<source>{layer} gives no location. {error}</source>
<translation>{layer} não dá localização. {error}</translation>
</message>
<message>
<source>Check its fields.</source>
<translation>Verifique os seus campos.</translation>
</message>
<message>
<source>Longitude {lon:.3f}, latitude {lat:.3f}, magnitude {mi:.2f}, from {count:,} points.</source>
<translation>Longitude {lon:.3f}, latitude {lat:.3f}, magnitude {mi:.2f}, a partir de {count:,} pontos.</translation>
</message>
<message>
<source>rms[MI] does not close around the epicentre.</source>
<translation>rms[MI] não fecha em redor do epicentro.</translation>
</message>
<message>
<source>Contours and intervals from resampling are too small: the 95 % one holds the epicentre in under half of the earthquakes.</source>
<translation>As curvas e os intervalos por reamostragem são demasiado pequenos: a de 95 % contém o epicentro em menos de metade dos sismos.</translation>
</message>
<message>
<source>Set {REGIONS} to calibrated.</source>
<translation>Defina {REGIONS} como calibrated.</translation>
</message>
<message>
<source>{mi:.1f} (95 % interval {low:.1f} to {high:.1f})</source>
<translation>{mi:.1f} (intervalo de 95 %: {low:.1f} a {high:.1f})</translation>
</message>
<message>
<source>The intensity centre is at longitude {lon:.2f}, latitude {lat:.2f}, with MI {size}.</source>
<translation>O centro de intensidades está na longitude {lon:.2f}, latitude {lat:.2f}, com MI {size}.</translation>
</message>
<message>
<source>For each tenfold slope, intensity changes by {value:+.2f} degrees (95 % interval {low:+.2f} to {high:+.2f}).</source>
<translation>Por cada fator de dez no declive, a intensidade muda {value:+.2f} graus (intervalo de 95 %: {low:+.2f} a {high:+.2f}).</translation>
</message>
<message>
<source>unit</source>
<translation>unidade</translation>
</message>
<message>
<source>units</source>
<translation>unidades</translation>
</message>
<message>
<source>Intensity changes by {value:+.2f} degrees per {step:g} {unit} of {name} (95 % interval {low:+.2f} to {high:+.2f}).</source>
<translation>A intensidade muda {value:+.2f} graus por cada {step:g} {unit} de {name} (intervalo de 95 %: {low:+.2f} a {high:+.2f}).</translation>
</message>
<message>
<source>Intensity is not shown to vary with {name}: {value:+.2f} degrees per {step:g} {unit} (95 % interval {low:+.2f} to {high:+.2f}).</source>
<translation>Não se demonstra que a intensidade varie com {name}: {value:+.2f} graus por cada {step:g} {unit} (intervalo de 95 %: {low:+.2f} a {high:+.2f}).</translation>
</message>
<message>
<source>{COVARIATE} has a value at {count:,} of {total:,} points, and must vary among {fewest} or more.</source>
<translation>{COVARIATE} tem valor em {count:,} de {total:,} pontos, e tem de variar entre {fewest} ou mais.</translation>
</message>
<message>
<source>Check its extent and its CRS.</source>
<translation>Verifique a sua extensão e o seu SRC.</translation>
</message>
<message>
<source>{COVARIATE} has no value at {count:,} of {total:,} points.</source>
<translation>{COVARIATE} não tem valor em {count:,} de {total:,} pontos.</translation>
</message>
<message>
<source>{name} holds a ShakeMap's contours, which are a model's and no drawn isoseismals.</source>
<translation>{name} contém os contornos de um ShakeMap, que são de um modelo e não isossistas traçadas.</translation>
</message>
<message>
<source>To use them all the same, set {INTENSITY_COLUMN} to value.</source>
<translation>Para os usar mesmo assim, ponha value em {INTENSITY_COLUMN}.</translation>
</message>
<message>
<source>{name}: feature {number} has no whole degree from II to XII, or no outline, and is left out.</source>
<translation>{name}: o elemento {number} não tem um grau inteiro de II a XII, ou não tem contorno, e é excluído.</translation>
</message>
<message>
<source>{name}: isoseismal {degree} is an open line, so it has no radius.</source>
<translation>{name}: a isossista {degree} é uma linha aberta, pelo que não tem raio.</translation>
</message>
<message>
<source>Close it along its edge, or measure it with {tool[isoseismalradii]}.</source>
<translation>Feche-a pelo seu bordo, ou meça-a com {tool[isoseismalradii]}.</translation>
</message>
<message>
<source>{name} repeats the isoseismals of another file, and is passed over.</source>
<translation>{name} repete as isossistas de outro ficheiro, e é ignorado.</translation>
</message>
<message>
<source>No isoseismal has a whole degree and closes.</source>
<translation>Nenhuma isossista tem grau inteiro e fecha.</translation>
</message>
<message>
<source>Close each along its edge.</source>
<translation>Feche cada uma pelo seu bordo.</translation>
</message>
<message>
<source>There is no option '{name}'.</source>
<translation>Não existe a opção '{name}'.</translation>
</message>
<message>
<source>a text</source>
<translation>um texto</translation>
</message>
<message>
<source>Reports, a path or a DataFrame</source>
<translation>Reports, um caminho ou um DataFrame</translation>
</message>
<message>
<source>a law, its id, or 'auto'</source>
<translation>uma lei, o seu id ou 'auto'</translation>
</message>
<message>
<source>True or False</source>
<translation>True ou False</translation>
</message>
<message>
<source>{name} is '{value}'.</source>
<translation>{name} é '{value}'.</translation>
</message>
<message>
<source>{count} numbers</source>
<translation>{count} números</translation>
</message>
<message>
<source>a function of longitudes and latitudes</source>
<translation>uma função de longitudes e latitudes</translation>
</message>
<message>
<source>a list</source>
<translation>uma lista</translation>
</message>
<message>
<source>it has no trace or outline</source>
<translation>não tem traço nem contorno</translation>
</message>
<message>
<source>No fault of {layer} can be read: {faults}.</source>
<translation>Não se consegue ler nenhuma falha de {layer}: {faults}.</translation>
</message>
<message>
<source>Give lines or polygons, and check their fields.</source>
<translation>Indique linhas ou polígonos, e verifique os seus campos.</translation>
</message>
<message>
<source>These faults cannot be read: {faults}.</source>
<translation>Estas falhas não se conseguem ler: {faults}.</translation>
</message>
<message>
<source>The faults' fields: {pairs}.</source>
<translation>Campos das falhas: {pairs}.</translation>
</message>
<message>
<source>Of {total:,} faults, {dip:,} state no dip and {side:,} no side, so the likely ones are summed over; {depth:,} state no bottom, and reach 15 km.</source>
<translation>De {total:,} falhas, {dip:,} não dão a inclinação e {side:,} não dão o seu sentido, pelo que se integram os prováveis; {depth:,} não dão a base, e chegam a 15 km.</translation>
</message>
<message>
<source>none of these</source>
<translation>nenhuma destas</translation>
</message>
<message>
<source>The source is probably none of these faults ({prob:.0%}).</source>
<translation>Provavelmente a fonte não é nenhuma destas falhas ({prob:.0%}).</translation>
</message>
<message>
<source>The likeliest fault is {name} ({prob:.0%}, against {none:.0%} for none of those given), with Mw {mw:.1f} (95 % interval {low:.1f} to {high:.1f}).</source>
<translation>A falha mais provável é {name} ({prob:.0%}, contra {none:.0%} de não ser nenhuma das dadas), com Mw {mw:.1f} (intervalo de 95 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>The intensities cannot tell which fault it was: {rivals}.</source>
<translation>As intensidades não permitem dizer que falha foi: {rivals}.</translation>
</message>
<message>
<source>The intensities cannot tell which fault it was: {rivals}; they rule out {out}.</source>
<translation>As intensidades não permitem dizer que falha foi: {rivals}; excluem {out}.</translation>
</message>
<message>
<source>With only {count:,} reports, the odds of the faults are too sure.</source>
<translation>Com apenas {count:,} observações, as probabilidades das falhas são demasiado seguras.</translation>
</message>
<message>
<source>For {count:,} earthquakes, the reports are too few for sure odds.</source>
<translation>Em {count:,} sismos, as observações são demasiado poucas para dar probabilidades seguras.</translation>
</message>
<message>
<source>Questionnaires come from towns, so they tell faults apart poorly.</source>
<translation>Os questionários vêm das povoações, pelo que distinguem mal as falhas.</translation>
</message>
<message>
<source>For {count:,} earthquakes, the reports are questionnaires, which tell faults apart poorly.</source>
<translation>Em {count:,} sismos, as observações são questionários, que distinguem mal as falhas.</translation>
</message>
<message>
<source>{label} has no features.</source>
<translation>{label} não tem elementos.</translation>
</message>
<message>
<source>Check its filter, and the selection.</source>
<translation>Verifique o seu filtro e a seleção.</translation>
</message>
<message>
<source>Intensities tell faults apart only if they are about 20 km apart or more.</source>
<translation>As intensidades só distinguem falhas afastadas uns 20 km ou mais.</translation>
</message>
<message>
<source>no degree</source>
<translation>sem grau</translation>
</message>
<message>
<source>an intensity that cannot be read</source>
<translation>uma intensidade ilegível</translation>
</message>
<message>
<source>no event id</source>
<translation>id de evento em falta</translation>
</message>
<message>
<source>Only intensity points could tell.</source>
<translation>Só pontos de intensidade o poderiam dizer.</translation>
</message>
<message>
<source>There is nothing to map.</source>
<translation>Não há nada para cartografar.</translation>
</message>
<message>
<source>Give reports in {POINTS}, or an origin in {EVENTS} or {EPICENTRE}.</source>
<translation>Dê observações em {POINTS}, ou uma origem em {EVENTS} ou {EPICENTRE}.</translation>
</message>
<message>
<source>an intensity below {MIN_INTENSITY} {least:g}</source>
<translation>uma intensidade abaixo de {MIN_INTENSITY} {least:g}</translation>
</message>
<message>
<source>a scale that is not of twelve degrees</source>
<translation>uma escala que não é de doze graus</translation>
</message>
<message>
<source>a mark in 'set_aside'</source>
<translation>uma marca em 'set_aside'</translation>
</message>
<message>
<source>the same values as an earlier row</source>
<translation>os mesmos valores de uma linha anterior</translation>
</message>
<message>
<source>No point lies at a site or in a basin of {CORRECTIONS}.</source>
<translation>Nenhum ponto fica num sítio ou numa bacia de {CORRECTIONS}.</translation>
</message>
<message>
<source>Check it, and {SITE_KM}.</source>
<translation>Verifique-o, e também {SITE_KM}.</translation>
</message>
<message>
<source>Site corrections apply to {count:,} of {total:,} points.</source>
<translation>As correções de sítio aplicam-se a {count:,} de {total:,} pontos.</translation>
</message>
<message>
<source>the code {value}</source>
<translation>o código {value}</translation>
</message>
<message>
<source>{count:,} [count|report|reports] such as "felt" and "not felt" [count|counts as an inequality|count as inequalities].</source>
<translation>{count:,} [count|observação|observações] como «sentido» e «não sentido» contam como desigualdades.</translation>
</message>
<message>
<source>{layer} has no earthquake '{key}'.</source>
<translation>{layer} não tem o sismo '{key}'.</translation>
</message>
<message>
<source>Set {name} to one of {keys}.</source>
<translation>Defina {name} como um de {keys}.</translation>
</message>
<message>
<source>Only {count:,} [count|place has|places have] a degree, so the map is mostly inferred from the law and the earthquake's size.</source>
<translation>Só {count:,} [count|localidade tem|localidades têm] grau, pelo que o mapa é sobretudo inferido da lei e da magnitude do sismo.</translation>
</message>
<message>
<source>{count:,} earthquakes have under ten reports, so their shaking is mostly inferred from the law and their size.</source>
<translation>{count:,} [count|sismo|sismos] [count|tem|têm] menos de dez observações, pelo que o seu abalo é sobretudo inferido da lei e da sua magnitude.</translation>
</message>
<message>
<source>Outliers, which count for less: {where}.</source>
<translation>Valores atípicos, que contam menos: {where}.</translation>
</message>
<message>
<source>Nothing can be mapped. {warning}</source>
<translation>Nada pode ser cartografado. {warning}</translation>
</message>
<message>
<source>Check the fields of {POINTS}.</source>
<translation>Verifique os campos de {POINTS}.</translation>
</message>
<message>
<source>No isoseismal closes within reach of the reports.</source>
<translation>Nenhuma isossista fecha ao alcance das observações.</translation>
</message>
<message>
<source>For {count:,} earthquakes, no isoseismal closes within reach of the reports.</source>
<translation>Em {count:,} [count|sismo|sismos], nenhuma isossista fecha ao alcance das observações.</translation>
</message>
<message>
<source>No report is within {nearest:.0f} km of the source, so I0 is an extrapolation.</source>
<translation>Não há observações a menos de {nearest:.0f} km da fonte, pelo que I0 é uma extrapolação.</translation>
</message>
<message>
<source>{count:,} earthquakes have no report near their source, so their I0 is an extrapolation.</source>
<translation>{count:,} [count|sismo|sismos] não [count|tem|têm] observações perto da fonte, pelo que a sua I0 é uma extrapolação.</translation>
</message>
<message>
<source>Most reports are of the weakest degree, {degree}.</source>
<translation>A maioria das observações é do grau mais fraco, {degree}.</translation>
</message>
<message>
<source>If it stands for all weaker shaking too, the map is too strong far from the source.</source>
<translation>Se representar também todo o abalo mais fraco, o mapa é demasiado forte longe da fonte.</translation>
</message>
<message>
<source>For {count:,} earthquakes most reports are of the weakest degree, so their maps may be too strong far from the source.</source>
<translation>Em {count:,} [count|sismo|sismos] a maioria das observações é do grau mais fraco, pelo que os seus mapas podem ser demasiado fortes longe da fonte.</translation>
</message>
<message>
<source>{layer} has no distances, so a law's misfit with distance may pass for ground.</source>
<translation>{layer} não tem distâncias, pelo que o desajuste de uma lei com a distância pode passar por terreno.</translation>
</message>
<message>
<source>Set {DISTANCE_FIELD}, or use the output of {tool[residuals]}.</source>
<translation>Defina {DISTANCE_FIELD}, ou use a saída de {tool[residuals]}.</translation>
</message>
<message>
<source>A law's misfit with distance may pass for ground here.</source>
<translation>O desajuste de uma lei com a distância pode passar aqui por terreno.</translation>
</message>
<message>
<source>{STACK} leaves out the {count:,} reports of earthquakes that have under {fewest}.</source>
<translation>{STACK} exclui as {count:,} observações dos sismos que têm menos de {fewest}.</translation>
</message>
<message>
<source>{layer} has its residuals already, so {name} is not used.</source>
<translation>{layer} já tem os seus resíduos, pelo que não se usa {name}.</translation>
</message>
<message>
<source>To compute them again, set {VALUE_FIELD} to the intensities.</source>
<translation>Para os calcular de novo, indique as intensidades em {VALUE_FIELD}.</translation>
</message>
<message>
<source>The residuals are computed from the intensities in '{name}'.</source>
<translation>Os resíduos são calculados a partir das intensidades de '{name}'.</translation>
</message>
<message>
<source>None of the {total:,} units with reports is shown to differ from '{reference}'; for {unknown:,} the data cannot tell.</source>
<translation>Não se demonstra que alguma das {total:,} unidades com observações difira de '{reference}'; de {unknown:,} os dados não permitem sabê-lo.</translation>
</message>
<message>
<source>'{name}' by {value:+.2f} degrees (95 % interval {low:+.2f} to {high:+.2f})</source>
<translation>'{name}' em {value:+.2f} graus (intervalo de 95 %: {low:+.2f} a {high:+.2f})</translation>
</message>
<message>
<source>Of the {total:,} units with reports, these differ from '{reference}': {units}.</source>
<translation>Das {total:,} unidades com observações, diferem de '{reference}' estas: {units}.</translation>
</message>
<message>
<source>The map stacks several earthquakes' own patches with the ground.</source>
<translation>O mapa sobrepõe ao terreno as manchas próprias de vários sismos.</translation>
</message>
<message>
<source>For the ground that repeats, tick {REMOVE_TREND}, and leave the method and the variogram as they are.</source>
<translation>Para o terreno que se repete, marque {REMOVE_TREND}, e deixe o método e o variograma como estão.</translation>
</message>
<message>
<source>One earthquake's map shows ground, source and path together; usually the lesser part would repeat in another earthquake.</source>
<translation>O mapa de um sismo mostra juntos terreno, fonte e trajeto; em geral só a menor parte se repetiria noutro.</translation>
</message>
<message>
<source>The map shows what each earthquake's own level and decay leave.</source>
<translation>O mapa mostra o que deixam o nível e o decaimento próprios de cada sismo.</translation>
</message>
<message>
<source>The variogram is {variogram}.</source>
<translation>O variograma é {variogram}.</translation>
</message>
<message>
<source>Leave-one-out rms: {rms:.3f}.</source>
<translation>rms em validação cruzada: {rms:.3f}.</translation>
</message>
<message>
<source>Near the source, zero rests on {count:,} [count|report|reports] outside the basins, against {inside:,} inside.</source>
<translation>Perto da fonte, o zero assenta em {count:,} [count|observação|observações] fora das bacias, contra {inside:,} dentro.</translation>
</message>
<message>
<source>each earthquake's mean residual</source>
<translation>o resíduo médio de cada sismo</translation>
</message>
<message>
<source>the law's prediction</source>
<translation>a previsão da lei</translation>
</message>
<message>
<source>'{name}' at the same distance</source>
<translation>'{name}' à mesma distância</translation>
</message>
<message>
<source>the ground outside the basins, at the same distance</source>
<translation>o terreno fora das bacias, à mesma distância</translation>
</message>
<message>
<source>the usual report at the same distance</source>
<translation>a observação habitual à mesma distância</translation>
</message>
<message>
<source>Zero is {zero}.</source>
<translation>O zero é {zero}.</translation>
</message>
<message>
<source>Reports within {km:g} km count as one place. Places that stand out: {count:,} of the {judged:,} with three sequences or more; chance would give up to {chance:,}.</source>
<translation>As observações a menos de {km:g} km contam como um local. Locais que se destacam: {count:,} dos {judged:,} com três sequências ou mais; o acaso daria até {chance:,}.</translation>
</message>
<message>
<source>The regions of tendency only group each earthquake's own decay, which its depth or its record may explain as well as the crust.</source>
<translation>As regiões de tendência só agrupam o decaimento próprio de cada sismo, que a sua profundidade ou o seu registo podem explicar tão bem como a crosta.</translation>
</message>
<message>
<source>These data cannot tell.</source>
<translation>Estes dados não permitem sabê-lo.</translation>
</message>
<message>
<source>No earthquake is known or estimated to have been felt at these places.</source>
<translation>Não consta nem se estima que algum sismo tenha sido sentido nestas localidades.</translation>
</message>
<message>
<source>There are no reports to choose places from.</source>
<translation>Não há observações de onde escolher localidades.</translation>
</message>
<message>
<source>Give {PLACES}.</source>
<translation>Dê {PLACES}.</translation>
</message>
<message>
<source>The histories of {places} have {documented:,} documented degrees and {estimated:,} estimated ones. They are a record, and no statement of hazard.</source>
<translation>As histórias de {places} têm {documented:,} graus documentados e {estimated:,} estimados. São um registo, e nada afirmam sobre a perigosidade.</translation>
</message>
<message>
<source>a place that is in doubt</source>
<translation>um local duvidoso</translation>
</message>
<message>
<source>points</source>
<translation>pontos</translation>
</message>
<message>
<source>Earthquakes with an origin given: {count:,}.</source>
<translation>Sismos com origem dada: {count:,}.</translation>
</message>
<message>
<source>Places: {source}.</source>
<translation>Locais: {source}.</translation>
</message>
<message>
<source>Not imported. {reason}</source>
<translation>Não importado. {reason}</translation>
</message>
<message>
<source>{line} of {file}</source>
<translation>{line} de {file}</translation>
</message>
<message>
<source>1 row rejected ({reason}): line {lines}.</source>
<translation>1 linha rejeitada ({reason}): linha {lines}.</translation>
</message>
<message>
<source>{count:,} rows rejected ({reason}): lines {lines}.</source>
<translation>{count:,} linhas rejeitadas ({reason}): linhas {lines}.</translation>
</message>
<message>
<source>{count:,} {what} imported; {rejected:,} rows rejected.</source>
<translation>{count:,} {what} importados; {rejected:,} linhas rejeitadas.</translation>
</message>
<message>
<source>files</source>
<translation>ficheiros</translation>
</message>
<message>
<source>Law: {law} ({name}), since {reason}.</source>
<translation>Lei: {law} ({name}), pois {reason}.</translation>
</message>
<message>
<source>Law for {names}: {law} ({name}), since {reason}.</source>
<translation>Lei para {names}: {law} ({name}), pois {reason}.</translation>
</message>
<message>
<source>The reports cannot place the epicentre.</source>
<translation>As observações não permitem situar o epicentro.</translation>
</message>
<message>
<source>longitude {lon:.2f}, latitude {lat:.2f}</source>
<translation>longitude {lon:.2f}, latitude {lat:.2f}</translation>
</message>
<message>
<source>{where}, near {town}</source>
<translation>{where}, perto de {town}</translation>
</message>
<message>
<source>The intensities put the epicentre at {where} (the 95 % region has a radius of {km:.0f} km).</source>
<translation>As intensidades situam o epicentro em {where} (a região de 95 % tem um raio de {km:.0f} km).</translation>
</message>
<message>
<source>{size} is {mi:.1f} (95 % interval {low:.1f} to {high:.1f}).</source>
<translation>{size} é {mi:.1f} (intervalo de 95 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>The given epicentre is {km:.0f} km away.</source>
<translation>O epicentro dado está a {km:.0f} km.</translation>
</message>
<message>
<source>{count:,} of {total:,} earthquakes have enough reports to be located.</source>
<translation>{count:,} de {total:,} sismos têm observações suficientes para serem localizados.</translation>
</message>
<message>
<source>{km:.0f} km ({name})</source>
<translation>{km:.0f} km ({name})</translation>
</message>
<message>
<source>The {count:,} with a given epicentre [count|lies|lie] a median of {km:.0f} km from it; the largest misses are {misses}.</source>
<translation>Os que têm epicentro dado ({count:,}) distam dele uma mediana de {km:.0f} km; as maiores diferenças são {misses}.</translation>
</message>
<message>
<source>Their sizes differ from the given ones by {bias:+.2f} on average (rms {rms:.2f}).</source>
<translation>As suas magnitudes diferem das dadas em {bias:+.2f} em média (rms {rms:.2f}).</translation>
</message>
<message>
<source>earthquakes</source>
<translation>sismos</translation>
</message>
<message>
<source>{name} does nothing without {needed}.</source>
<translation>{name} nada faz sem {needed}.</translation>
</message>
<message>
<source>Give that too, or leave this one as it was.</source>
<translation>Dê também isso, ou deixe isto como estava.</translation>
</message>
<message>
<source>{layer} has no field '{wanted}', so {name} is taken as empty.</source>
<translation>{layer} não tem o campo '{wanted}', pelo que {name} é tomado como vazio.</translation>
</message>
<message>
<source>its fields (it has none)</source>
<translation>os seus campos (não tem nenhum)</translation>
</message>
<message>
<source>{layer} has no field '{name}'.</source>
<translation>{layer} não tem o campo '{name}'.</translation>
</message>
<message>
<source>Set {option} to one of {choices}.</source>
<translation>Ponha em {option} um de {choices}.</translation>
</message>
<message>
<source>{layer} needs a field to be chosen.</source>
<translation>{layer} exige que se escolha um campo.</translation>
</message>
<message>
<source>{MASK} does not meet the map.</source>
<translation>{MASK} não toca o mapa.</translation>
</message>
<message>
<source>Check its CRS.</source>
<translation>Verifique o seu SRC.</translation>
</message>
<message>
<source>The coastline has no land here, so nothing is blanked.</source>
<translation>A linha de costa não tem terra aqui, pelo que nada fica em branco.</translation>
</message>
<message>
<source>Give a {MASK}.</source>
<translation>Dê uma {MASK}.</translation>
</message>
<message>
<source>{count:,} of {total:,} earthquakes are mapped, and {share:.0%} of the map is inferred, with no report near.</source>
<translation>Cartografam-se {count:,} de {total:,} sismos, e {share:.0%} do mapa é inferido, sem observações perto.</translation>
</message>
<message>
<source>A rupture needs its earthquake.</source>
<translation>Uma rotura precisa do seu sismo.</translation>
</message>
<message>
<source>Give {EVENTS} or {EPICENTRE} with {RUPTURES}.</source>
<translation>Dê {EVENTS} ou {EPICENTRE} juntamente com {RUPTURES}.</translation>
</message>
<message>
<source>Give the earthquakes in {EVENTS}, or one in {EPICENTRE} and {SIZE}; not both.</source>
<translation>Dê os sismos em {EVENTS}, ou um em {EPICENTRE} e {SIZE}; não ambos.</translation>
</message>
<message>
<source>{layer} holds no earthquake.</source>
<translation>{layer} não contém nenhum sismo.</translation>
</message>
<message>
<source>Choose another layer in {EVENTS}, or type {EPICENTRE} and {SIZE}.</source>
<translation>Escolha outra camada em {EVENTS}, ou escreva {EPICENTRE} e {SIZE}.</translation>
</message>
<message>
<source>The earthquake's origin is needed.</source>
<translation>É precisa a origem do sismo.</translation>
</message>
<message>
<source>Choose a layer in {EVENTS}, or type {EPICENTRE} and {SIZE}. If it is unknown, run {tool[locate]} and give its centre.</source>
<translation>Escolha uma camada em {EVENTS}, ou escreva {EPICENTRE} e {SIZE}. Se for desconhecida, execute {tool[locate]} e dê o seu centro.</translation>
</message>
<message>
<source>no possible size</source>
<translation>magnitude em falta ou impossível</translation>
</message>
<message>
<source>Give the earthquake's I0 in {SIZE}.</source>
<translation>Dê a I0 do sismo em {SIZE}.</translation>
</message>
<message>
<source>Give the earthquake's magnitude in {SIZE}.</source>
<translation>Dê a magnitude do sismo em {SIZE}.</translation>
</message>
<message>
<source>The law takes I0, and {SIZE} {size:g} looks like a magnitude.</source>
<translation>A lei toma I0, e {SIZE} {size:g} parece uma magnitude.</translation>
</message>
<message>
<source>If it is one, choose a law of magnitude, or {LAW}=auto.</source>
<translation>Se for, escolha uma lei de magnitude, ou {LAW}=auto.</translation>
</message>
<message>
<source>a magnitude</source>
<translation>uma magnitude</translation>
</message>
<message>
<source>The law takes {wanted}, and '{name}' of {layer} is {found}.</source>
<translation>A lei toma {wanted}, e '{name}' de {layer} é {found}.</translation>
</message>
<message>
<source>Set {option} to the right field, or choose another law.</source>
<translation>Ponha em {option} o campo certo, ou escolha outra lei.</translation>
</message>
<message>
<source>{SIZE} is not used, since {option} is given.</source>
<translation>Não se usa {SIZE}, pois é dado {option}.</translation>
</message>
<message>
<source>The size of each earthquake is its '{name}'.</source>
<translation>A magnitude de cada sismo é o seu '{name}'.</translation>
</message>
<message>
<source>{layer} has no possible '{name}' in {where}: {usual:g} km is used.</source>
<translation>{layer} não tem um '{name}' possível em {where}: usam-se {usual:g} km.</translation>
</message>
<message>
<source>no matching earthquake</source>
<translation>sismo sem correspondência</translation>
</message>
<message>
<source>The points lie about {typical:,.0f} km from their epicentre.</source>
<translation>Os pontos estão a cerca de {typical:,.0f} km do seu epicentro.</translation>
</message>
<message>
<source>Check its CRS, and that longitude comes before latitude.</source>
<translation>Verifique o seu SRC, e se a longitude vem antes da latitude.</translation>
</message>
<message>
<source>The points name {count:,} events, and all are given the one epicentre.</source>
<translation>Os pontos indicam {count:,} [count|evento|eventos], e a todos é dado o mesmo epicentro.</translation>
</message>
<message>
<source>{EVENTS} has {count:,} earthquakes.</source>
<translation>{EVENTS} tem {count:,} [count|sismo|sismos].</translation>
</message>
<message>
<source>Set {EVENT_FIELD} and {EVENTS_ID_FIELD} to say which one each point belongs to, or select one.</source>
<translation>Defina {EVENT_FIELD} e {EVENTS_ID_FIELD} para dizer a qual pertence cada ponto, ou selecione um.</translation>
</message>
<message>
<source>In {EVENTS}, the ids {twice} repeat.</source>
<translation>Em {EVENTS}, os id {twice} repetem-se.</translation>
</message>
<message>
<source>Keep one row of each.</source>
<translation>Deixe uma linha de cada.</translation>
</message>
<message>
<source>No event id matches: {POINTS} has {named} and {EVENTS} has {position}.</source>
<translation>Nenhum id de evento coincide: {POINTS} tem {named} e {EVENTS} tem {position}.</translation>
</message>
<message>
<source>Check {EVENT_FIELD} and {EVENTS_ID_FIELD}; for a single earthquake, leave {EVENT_FIELD} empty.</source>
<translation>Verifique {EVENT_FIELD} e {EVENTS_ID_FIELD}; para um só sismo, deixe {EVENT_FIELD} em branco.</translation>
</message>
<message>
<source>Event ids in {POINTS} with no usable earthquake in {EVENTS}: {orphans}.</source>
<translation>Id de evento de {POINTS} sem sismo utilizável em {EVENTS}: {orphans}.</translation>
</message>
<message>
<source>Event ids in {EVENTS} with no point in {POINTS}: {idle}.</source>
<translation>Id de evento de {EVENTS} sem nenhum ponto em {POINTS}: {idle}.</translation>
</message>
<message>
<source>Simulated data: these are not observations.</source>
<translation>Dados simulados: não são observações.</translation>
</message>
<message>
<source>{layer} has none of the fields r_2 to r_12.</source>
<translation>{layer} não tem nenhum dos campos r_2 a r_12.</translation>
</message>
<message>
<source>Make them with {tool[importevents]} or {tool[isoseismalradii]}.</source>
<translation>Crie-os com {tool[importevents]} ou {tool[isoseismalradii]}.</translation>
</message>
<message>
<source>{layer} holds points, not isoseismals.</source>
<translation>{layer} contém pontos, não isossistas.</translation>
</message>
<message>
<source>For radii from points, use {tool[intensitymap]}; for their tendency, {tool[tendencyfrompoints]}.</source>
<translation>Para raios a partir de pontos, use {tool[intensitymap]}; para a sua tendência, {tool[tendencyfrompoints]}.</translation>
</message>
<message>
<source>no geometry</source>
<translation>geometria em falta</translation>
</message>
<message>
<source>no whole degree from II to XII</source>
<translation>grau que não é inteiro de II a XII</translation>
</message>
<message>
<source>{EPICENTRE} is of one earthquake, and {layer} has {count:,}.</source>
<translation>{EPICENTRE} é de um só sismo, e {layer} tem {count:,}.</translation>
</message>
<message>
<source>Select one.</source>
<translation>Selecione uma.</translation>
</message>
<message>
<source>Every line of {layer} is open.</source>
<translation>Todas as linhas de {layer} estão abertas.</translation>
</message>
<message>
<source>Close each along its edge; or set {OPEN_LINES} to measure, which needs a quarter of the circle.</source>
<translation>Feche cada uma pelo seu bordo; ou ponha {OPEN_LINES} em measure, que precisa de um quarto do círculo.</translation>
</message>
<message>
<source>The isoseismals of {count:,} earthquakes are measured. The highest is {degree}.</source>
<translation>Medem-se as isossistas de {count:,} sismos. A maior é {degree}.</translation>
</message>
<message>
<source>{degree} {km:.0f} km</source>
<translation>{degree} {km:.0f} km</translation>
</message>
<message>
<source>The highest drawn isoseismal is {degree}. Their equal-area radii are: {radii}.</source>
<translation>A maior isossista traçada é {degree}. Os seus raios equivalentes são: {radii}.</translation>
</message>
<message>
<source>By its isoseismal radii, the attenuation tendency is {name}.</source>
<translation>Pelos raios das suas isossistas, a tendência de atenuação é {name}.</translation>
</message>
<message>
<source>By their isoseismal radii, the tendencies are: {shares}.</source>
<translation>Pelos raios das suas isossistas, as tendências são: {shares}.</translation>
</message>
<message>
<source>Doubtful radii in {rows}: see the field 'warning'.</source>
<translation>Raios duvidosos em {rows}: veja o campo 'warning'.</translation>
</message>
<message>
<source>no tendency</source>
<translation>tendência em falta</translation>
</message>
<message>
<source>{name} is for regions that are drawn, and does nothing with {ZONES}.</source>
<translation>{name} é para regiões que se traçam, e nada faz com {ZONES}.</translation>
</message>
<message>
<source>Leave one of them empty.</source>
<translation>Deixe um deles em branco.</translation>
</message>
<message>
<source>{homeless:,} of {count:,} classified epicentres lie in no zone.</source>
<translation>{homeless:,} de {count:,} epicentros classificados não ficam em nenhuma zona.</translation>
</message>
<message>
<source>No region is drawn, since no epicentre is near {EXTENT}.</source>
<translation>Não se traça nenhuma região, pois não há epicentros perto de {EXTENT}.</translation>
</message>
<message>
<source>Bandwidth: {bandwidth_km:.3g} km at a usual epicentre.</source>
<translation>Largura de banda: {bandwidth_km:.3g} km num epicentro típico.</translation>
</message>
<message>
<source>These regions predict a left-out earthquake no better than having none.</source>
<translation>Estas regiões não preveem um sismo excluído melhor do que não as ter.</translation>
</message>
<message>
<source>The commonest attenuation tendency is {name}, with {share:.0%} of {count:,} earthquakes. The regions' skill on an earthquake left out is {skill:.2f}, where 0 is none and 1 is perfect.</source>
<translation>A tendência de atenuação mais comum é {name}, com {share:.0%} de {count:,} sismos. A capacidade preditiva das regiões para um sismo excluído é {skill:.2f}, sendo 0 nula e 1 perfeita.</translation>
</message>
<message>
<source>a path; for a table, use Reports.from_table</source>
<translation>um caminho; para uma tabela, use Reports.from_table</translation>
</message>
<message>
<source>a DataFrame, or a mapping of columns</source>
<translation>um DataFrame ou um dicionário de colunas</translation>
</message>
<message>
<source>a column of values</source>
<translation>uma coluna de valores</translation>
</message>
<message>
<source>The columns of '{name}' differ in length.</source>
<translation>As colunas de '{name}' têm comprimentos diferentes.</translation>
</message>
<message>
<source>Cannot import {path}. {error}</source>
<translation>Não é possível importar {path}. {error}</translation>
</message>
<message>
<source>{names} holds epicentres, and no intensities or isoseismals.</source>
<translation>{names} contém epicentros, e nenhuma intensidade nem isossista.</translation>
</message>
<message>
<source>Give it in {EVENTS} beside your reports; or import it with {tool[importevents]}, and use {tool[scenario]}, {tool[maximumintensity]} or {tool[placehistory]}, which need only origins.</source>
<translation>Dê-o em {EVENTS} a par das suas observações; ou importe-o com {tool[importevents]}, e use {tool[scenario]}, {tool[maximumintensity]} ou {tool[placehistory]}, que só precisam de origens.</translation>
</message>
<message>
<source>{names}: several ruptures, so none is used.</source>
<translation>{names}: várias roturas, pelo que nenhuma é usada.</translation>
</message>
<message>
<source>Give {RUPTURES}.</source>
<translation>Dê {RUPTURES}.</translation>
</message>
<message>
<source>{count:,} residuals: mean {mean:+.3f}, standard deviation {sd:.3f}.</source>
<translation>{count:,} [count|resíduo|resíduos]: média {mean:+.3f}, desvio-padrão {sd:.3f}.</translation>
</message>
<message>
<source>A catalogue has magnitudes, and '{id}' takes I0.</source>
<translation>Um catálogo tem magnitudes, e '{id}' usa I0.</translation>
</message>
<message>
<source>Use {LAW}=auto.</source>
<translation>Use {LAW}=auto.</translation>
</message>
<message>
<source>{count:,} of {total:,} earthquakes have a magnitude.</source>
<translation>{count:,} de {total:,} sismos têm magnitude.</translation>
</message>
<message>
<source>None is instrumental, so the sizes are not calibrated.</source>
<translation>Nenhum é instrumental, pelo que os tamanhos não são calibrados.</translation>
</message>
<message>
<source>The {count:,} instrumental ones take {level:+.2f} (standard error {se:.2f}) off the others' sizes; each left out in turn, they are then missed by an rms of {rms:.2f}.</source>
<translation>Os {count:,} instrumentais tiram {level:+.2f} (erro padrão {se:.2f}) aos tamanhos dos outros; omitidos um a um, são falhados com um rms de {rms:.2f}.</translation>
</message>
<message>
<source>{layer} has {count:,} separate faults, which are not one rupture.</source>
<translation>{layer} tem {count:,} falhas separadas, que não são uma só rotura.</translation>
</message>
<message>
<source>Select the one that broke; or, if all did, give them its event_id. To ask which did, use {tool[rankfaults]}.</source>
<translation>Selecione a que rompeu; ou, se romperam todas, dê-lhes o seu event_id. Para saber qual foi, use {tool[rankfaults]}.</translation>
</message>
<message>
<source>No event_id of {layer} ({names}) is that of an earthquake ({known}).</source>
<translation>Nenhum event_id de {layer} ({names}) é o de um sismo ({known}).</translation>
</message>
<message>
<source>Fill it in, or select one earthquake's rupture.</source>
<translation>Preencha-o, ou selecione a rotura de um sismo.</translation>
</message>
<message>
<source>no outline</source>
<translation>contorno em falta</translation>
</message>
<message>
<source>The rupture of {name} lies {km:,.0f} km from its epicentre.</source>
<translation>A rotura de {name} está a {km:,.0f} km do seu epicentro.</translation>
</message>
<message>
<source>Check that it is this earthquake's, and that longitude comes first.</source>
<translation>Verifique se é deste sismo, e se a longitude vem primeiro.</translation>
</message>
<message>
<source>the earthquake</source>
<translation>este sismo</translation>
</message>
<message>
<source>{points}: only a point is given, so there is no rupture to import.</source>
<translation>{points}: só é dado um ponto, pelo que não há rotura a importar.</translation>
</message>
<message>
<source>no position</source>
<translation>posição em falta</translation>
</message>
<message>
<source>{count:,} with {reason} ({rows})</source>
<translation>{count:,}: {reason} ({rows})</translation>
</message>
<message>
<source>No row of {layer} can be used: {detail}.</source>
<translation>Nenhuma linha de {layer} pode ser usada: {detail}.</translation>
</message>
<message>
<source>Check the fields chosen.</source>
<translation>Verifique os campos escolhidos.</translation>
</message>
<message>
<source>{layer}: {count:,} of {total:,} rows are left out: {detail}.</source>
<translation>{layer}: excluem-se {count:,} de {total:,} linhas; {detail}.</translation>
</message>
<message>
<source>{layer}: '{name}' cannot be read, and is left out, in {rows}.</source>
<translation>{layer}: '{name}' não pode ser lido, e é omitido, em {rows}.</translation>
</message>
<message>
<source>The epicentre and the size stand</source>
<translation>O epicentro e o tamanho mantêm-se</translation>
</message>
<message>
<source>The epicentre stands, but not the size</source>
<translation>O epicentro mantém-se, mas não o tamanho</translation>
</message>
<message>
<source>The epicentre does not stand, but the size does</source>
<translation>O epicentro não se mantém, mas o tamanho sim</translation>
</message>
<message>
<source>Neither the epicentre nor the size stands</source>
<translation>Nem o epicentro nem o tamanho se mantêm</translation>
</message>
<message>
<source>{verdict}: other laws and choices of reports move the one by up to {km:.0f} km, and put the other at {low:.1f} to {high:.1f}.</source>
<translation>{verdict}: outras leis e outras escolhas de observações movem o primeiro até {km:.0f} km, e põem o segundo entre {low:.1f} e {high:.1f}.</translation>
</message>
<message>
<source>The basins' verdict changes in {count} of the {total}.</source>
<translation>O veredicto sobre as bacias muda em {count} das {total}.</translation>
</message>
<message>
<source>The likeliest fault changes in {count} of the {total}.</source>
<translation>A falha mais provável muda em {count} das {total}.</translation>
</message>
<message>
<source>Our size is on {scale}'s scale, which itself comes from intensities.</source>
<translation>O nosso tamanho está na escala do {scale}, que por sua vez vem de intensidades.</translation>
</message>
<message>
<source>The reports cannot tell I0.</source>
<translation>As observações não determinam I0.</translation>
</message>
<message>
<source>The reports cannot tell I0 (90 % interval {low:.1f} to {high:.1f}).</source>
<translation>As observações não determinam I0 (intervalo de 90 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>The shaking at the epicentre, I0, is {i0:.1f} (90 % interval {low:.1f} to {high:.1f}).</source>
<translation>A intensidade epicentral, I0, é {i0:.1f} (intervalo de 90 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>Degree {degree} reached about {km:.0f} km (90 % interval {low:.0f} to {high:.0f}).</source>
<translation>O grau {degree} chegou a cerca de {km:.0f} km (intervalo de 90 %: {low:.0f} a {high:.0f}).</translation>
</message>
<message>
<source>Basins add {step:+.2f} degrees (standard error {se:.2f}).</source>
<translation>As bacias acrescentam {step:+.2f} graus (erro-padrão {se:.2f}).</translation>
</message>
<message>
<source>From {near} to {far} km, intensity falls by {lost:.1f} degrees (90 % interval {low:.1f} to {high:.1f}).</source>
<translation>De {near} a {far} km, a intensidade desce {lost:.1f} graus (intervalo de 90 %: {low:.1f} a {high:.1f}).</translation>
</message>
<message>
<source>A geometry of {what} cannot be read ({error}).</source>
<translation>Não é possível ler uma geometria de {what} ({error}).</translation>
</message>
<message>
<source>{what} is not in degrees.</source>
<translation>{what} não está em graus.</translation>
</message>
<message>
<source>Convert it to WGS84 (EPSG:4326).</source>
<translation>Converta-o para WGS84 (EPSG:4326).</translation>
</message>
<message>
<source>{layer} has no polygons.</source>
<translation>{layer} não tem polígonos.</translation>
</message>
<message>
<source>Choose a polygon layer.</source>
<translation>Escolha uma camada de polígonos.</translation>
</message>
<message>
<source>Without QGIS, shapes are read from GeoJSON alone.</source>
<translation>Sem o QGIS, as geometrias só se leem de GeoJSON.</translation>
</message>
<message>
<source>Save it as that, or give a GeoDataFrame.</source>
<translation>Guarde-o nesse formato, ou dê um GeoDataFrame.</translation>
</message>
<message>
<source>a GeoJSON file, a GeoDataFrame or shapely geometries</source>
<translation>um ficheiro GeoJSON, um GeoDataFrame ou geometrias do shapely</translation>
</message>
<message>
<source>an earthquake whose reports cannot give this</source>
<translation>um sismo cujas observações não bastam para isto</translation>
</message>
<message>
<source>No origin was given, so the intensities located it.</source>
<translation>Não foi dada origem, pelo que as intensidades a localizaram.</translation>
</message>
<message>
<source>No origin was given for {names}, so the intensities located it.</source>
<translation>Não foi dada origem para {names}, pelo que as intensidades a localizaram.</translation>
</message>
<message>
<source>{layer} has too few points to locate an earthquake by.</source>
<translation>{layer} tem muito poucos pontos para localizar um sismo.</translation>
</message>
<message>
<source>Give its origin in {EVENTS}, or in {EPICENTRE} and {SIZE}.</source>
<translation>Indique a sua origem em {EVENTS}, ou em {EPICENTRE} e {SIZE}.</translation>
</message>
<message>
<source>The origin is the one that the reports' file gives.</source>
<translation>A origem é a que consta do ficheiro das observações.</translation>
</message>
<message>
<source>The layer</source>
<translation>A camada</translation>
</message>
<message>
<source>earthquake {names}</source>
<translation>sismo {names}</translation>
</message>
<message>
<source>earthquakes {names}</source>
<translation>sismos {names}</translation>
</message>
<message>
<source>feature {names}</source>
<translation>elemento {names}</translation>
</message>
<message>
<source>features {names}</source>
<translation>elementos {names}</translation>
</message>
<message>
<source>Old records lose their weak shaking, so classes from points lean to lower attenuation than those from drawn isoseismals.</source>
<translation>Os registos antigos perdem os abalos fracos, pelo que as classes por pontos tendem para menor atenuação do que as de isossistas traçadas.</translation>
</message>
<message>
<source>over 99 %</source>
<translation>mais de 99 %</translation>
</message>
<message>
<source>The data cannot tell the attenuation tendency: the likeliest, {name}, has a probability of only {percent}.</source>
<translation>Os dados não determinam a tendência de atenuação: a mais provável, {name}, tem uma probabilidade de apenas {percent}.</translation>
</message>
<message>
<source>By its reports, the attenuation tendency is most likely {name} (probability {percent}).</source>
<translation>Pelas suas observações, a tendência de atenuação mais provável é {name} (probabilidade: {percent}).</translation>
</message>
<message>
<source>Even the likeliest tendency fits poorly (rms {rms:.1f}).</source>
<translation>Mesmo a tendência mais provável ajusta mal (rms {rms:.1f}).</translation>
</message>
<message>
<source>For {count:,} earthquakes, even the likeliest tendency fits poorly.</source>
<translation>Em {count:,} [count|sismo|sismos], mesmo a tendência mais provável ajusta mal.</translation>
</message>
<message>
<source>The five tendencies are Iberian, and the earthquake is not.</source>
<translation>As cinco tendências são ibéricas, e o sismo não.</translation>
</message>
<message>
<source>The five tendencies are Iberian, and {count:,} of the earthquakes are not.</source>
<translation>As cinco tendências são ibéricas, e {count:,} dos sismos não.</translation>
</message>
<message>
<source>{name} is for intensity points, and these are isoseismals or radii.</source>
<translation>{name} é para pontos de intensidade, e isto são isossistas ou raios.</translation>
</message>
<message>
<source>Leave it as it was.</source>
<translation>Deixe-o como estava.</translation>
</message>
<message>
<source>{name} is for one earthquake, and the points are of several.</source>
<translation>{name} é para um sismo, e os pontos são de vários.</translation>
</message>
<message>
<source>Give their origins in {EVENTS} or, if they are one, its id in {EVENT_ID}.</source>
<translation>Dê as suas origens em {EVENTS} ou, se forem um só, o seu id em {EVENT_ID}.</translation>
</message>
<message>
<source>'{name}' of {layer} has {count:,} different values, so it names no units.</source>
<translation>'{name}' de {layer} tem {count:,} valores diferentes, pelo que não designa unidades.</translation>
</message>
<message>
<source>Choose a field of a few classes. A quantity goes in {COVARIATE}.</source>
<translation>Escolha um campo de poucas classes. Uma grandeza contínua vai em {COVARIATE}.</translation>
</message>
<message>
<source>In {rows}, '{name}' differs from that of most reports at the same place, which is used.</source>
<translation>Em {rows}, '{name}' difere do da maioria das observações do mesmo local, que é o que se usa.</translation>
</message>
<message>
<source>The units are known at the reports alone: their outlines only surround those.</source>
<translation>As unidades só se conhecem nas observações: os seus contornos apenas as rodeiam.</translation>
</message>
<message>
<source>The polygons cover the ground, so they are pooled as the units of '{name}'.</source>
<translation>Os polígonos cobrem o terreno, pelo que são agrupados como as unidades de '{name}'.</translation>
</message>
<message>
<source>To choose another field, set {UNIT_FIELD}.</source>
<translation>Para escolher outro campo, use {UNIT_FIELD}.</translation>
</message>
<message>
<source>Give the units in {BASINS} or in {POINT_UNIT_FIELD}; not both.</source>
<translation>Indique as unidades em {BASINS} ou em {POINT_UNIT_FIELD}; não em ambos.</translation>
</message>
<message>
<source>The units cover the ground, so each is compared with the best-reported one, '{name}'.</source>
<translation>As unidades cobrem o terreno, pelo que cada uma é comparada com a que tem mais observações, '{name}'.</translation>
</message>
<message>
<source>To choose another, set {REFERENCE}.</source>
<translation>Para escolher outra, defina {REFERENCE}.</translation>
</message>
<message>
<source>There is no unit '{name}'.</source>
<translation>Não há unidade '{name}'.</translation>
</message>
<message>
<source>Set {REFERENCE} to one of {names}.</source>
<translation>Ponha em {REFERENCE} uma de {names}.</translation>
</message>
<message>
<source>The reference is the only unit.</source>
<translation>A referência é a única unidade.</translation>
</message>
<message>
<source>Leave {REFERENCE} empty.</source>
<translation>Deixe {REFERENCE} em branco.</translation>
</message>
<message>
<source>no number in '{name}'</source>
<translation>'{name}' sem número</translation>
</message>
<message>
<source>no distance in '{name}'</source>
<translation>'{name}' sem distância</translation>
</message>
<message>
<source>No cell has enough witnesses.</source>
<translation>Nenhuma célula tem testemunhas suficientes.</translation>
</message>
<message>
<source>Lower {MIN_RESPONSES}, or raise {CELL_KM}.</source>
<translation>Reduza {MIN_RESPONSES} ou aumente {CELL_KM}.</translation>
</message>
<message>
<source>{count:,} cells, with {lost:,} witnesses, are under {MIN_RESPONSES}.</source>
<translation>{count:,} [count|célula|células], com {lost:,} testemunhas, não chegam a {MIN_RESPONSES}.</translation>
</message>
<message>
<source>{total:,} witnesses are averaged in {count:,} cells of {value:g} km.</source>
<translation>Faz-se a média de {total:,} testemunhas em {count:,} [count|célula|células] de {value:g} km.</translation>
</message>
<message>
<source>'{name}' is of the type {type}.</source>
<translation>'{name}' é do tipo {type}.</translation>
</message>
<message>
<source>Give {wanted}.</source>
<translation>Dê {wanted}.</translation>
</message>
<message>
<source>In the OSGeo4W setup, tick python3-{package}, or qgis-full, which has them all.</source>
<translation>No instalador do OSGeo4W, marque python3-{package}, ou qgis-full, que os traz todos.</translation>
</message>
<message>
<source>It is part of QGIS for macOS, so install QGIS again.</source>
<translation>Faz parte do QGIS para macOS; reinstale o QGIS.</translation>
</message>
<message>
<source>Run 'python3 -m pip install {package}' with the Python inside QGIS.app.</source>
<translation>Execute 'python3 -m pip install {package}' com o Python do QGIS.app.</translation>
</message>
<message>
<source>On Debian or Ubuntu, run 'sudo apt install python3-{package}'; likewise elsewhere.</source>
<translation>No Debian ou Ubuntu, execute 'sudo apt install python3-{package}'; noutros, o equivalente.</translation>
</message>
<message>
<source>Macroseis needs the Python package {package}.</source>
<translation>O Macroseis precisa do pacote de Python {package}.</translation>
</message>
<message>
<source>Install it and restart QGIS. {how}</source>
<translation>Instale-o e reinicie o QGIS. {how}</translation>
</message>
<message>
<source>The Python package {package} is installed but fails to load ({cause}).</source>
<translation>O pacote de Python {package} está instalado mas não carrega ({cause}).</translation>
</message>
<message>
<source>Install it again and restart QGIS. {how}</source>
<translation>Reinstale-o e reinicie o QGIS. {how}</translation>
</message>
<message>
<source>Cannot write {what}: the disk is full.</source>
<translation>Não é possível escrever {what}: o disco está cheio.</translation>
</message>
<message>
<source>Make room there, or choose another disk.</source>
<translation>Liberte espaço ou escolha outro disco.</translation>
</message>
<message>
<source>Cannot write {what}: {error}</source>
<translation>Não é possível escrever {what}: {error}</translation>
</message>
<message>
<source>Cannot write {what}: another program holds {file} open, or it is read-only. It is left as it was.</source>
<translation>Não é possível escrever {what}: outro programa tem {file} aberto, ou é só de leitura. Fica como estava.</translation>
</message>
<message>
<source>Close it there, or remove its layer from QGIS, or choose another name.</source>
<translation>Feche-o lá, retire a sua camada do QGIS ou escolha outro nome.</translation>
</message>
<message>
<source>the file</source>
<translation>o ficheiro</translation>
</message>
<message>
<source>Cannot write {what} ({error}).</source>
<translation>Não é possível escrever {what} ({error}).</translation>
</message>
<message>
<source>Choose a folder that you can write to.</source>
<translation>Escolha uma pasta em que possa escrever.</translation>
</message>
<message>
<source>{items} and {rest:,} more</source>
<translation>{items} e mais {rest:,}</translation>
</message>
<message>
<source>{message} They are: {names}.</source>
<translation>{message} São: {names}.</translation>
</message>
<message>
<source>For {count:,} {what}: {message}</source>
<translation>Em {count:,} {what}: {message}</translation>
</message>
<message>
<source>{count:,} {what} ({names}); for the first: {message}</source>
<translation>{count:,} {what} ({names}); no primeiro: {message}</translation>
</message>
<message>
<source>No pattern of the ground is shown to repeat among these {count:,} earthquakes, so no surface is fitted.</source>
<translation>Não se demonstra que algum padrão do terreno se repita entre estes {count:,} [count|sismo|sismos], pelo que não se ajusta nenhuma superfície.</translation>
</message>
<message>
<source>A fitted map of the ground explains {skill:.1%} of what distance leaves in earthquakes left out (95 % interval {low:.1%} to {high:.1%}). Of that scatter, {ground:.0%} is ground that repeats, {earthquake:.0%} each earthquake's own patches, and {noise:.0%} noise. What repeats over tens of km may be path rather than ground.</source>
<translation>Um mapa ajustado do terreno explica {skill:.1%} do que a distância deixa em sismos excluídos (intervalo de 95 %: {low:.1%} a {high:.1%}). Dessa dispersão, {ground:.0%} é terreno que se repete, {earthquake:.0%} são manchas próprias de cada sismo e {noise:.0%} é ruído. O que se repete a dezenas de km pode ser efeito do percurso e não do terreno.</translation>
</message>
<message>
<source>The source of the law '{id}' gives no σ.</source>
<translation>A fonte da lei '{id}' não dá σ.</translation>
</message>
<message>
<source>Give one in {SIGMA}.</source>
<translation>Dê um em {SIGMA}.</translation>
</message>
<message>
<source>{count:,} rows are exact copies of others, and count once.</source>
<translation>{count:,} [count|linha|linhas] [count|é|são] cópias exatas de outras e contam uma vez.</translation>
</message>
<message>
<source>If they are separate reports, give each its own position or its count of responses.</source>
<translation>Se forem observações distintas, dê a cada uma a sua posição ou o seu número de respostas.</translation>
</message>
<message>
<source>{count:,} files have rows that are exact copies of others, which count once.</source>
<translation>{count:,} [count|ficheiro|ficheiros] [count|tem|têm] linhas que são cópias exatas de outras e contam uma vez.</translation>
</message>
<message>
<source>There are too few points: it takes degrees at {needed} places, and there are {places}.</source>
<translation>Há pontos a menos: são precisos graus em {needed} localidades, e há {places}.</translation>
</message>
<message>
<source>{count:,} earthquakes have too few points for this: it takes degrees at {needed} places.</source>
<translation>{count:,} [count|sismo|sismos] [count|tem|têm] pontos a menos para isto: são precisos graus em {needed} localidades.</translation>
</message>
<message>
<source>Few points: only {count} have a degree.</source>
<translation>Poucos pontos: só {count} têm grau.</translation>
</message>
<message>
<source>{count:,} earthquakes have few points, so their results are rough.</source>
<translation>{count:,} [count|sismo|sismos] [count|tem|têm] poucos pontos, pelo que os seus resultados são aproximados.</translation>
</message>
<message>
<source>The intensities span less than one degree, so their decay says little.</source>
<translation>As intensidades abrangem menos de um grau, pelo que o seu decaimento diz pouco.</translation>
</message>
<message>
<source>The intensities of {count:,} earthquakes span less than one degree, so their decay says little.</source>
<translation>As intensidades de {count:,} sismos abrangem menos de um grau, pelo que o seu decaimento diz pouco.</translation>
</message>
<message>
<source>The points are one-sided (a gap of {gap:.0f}°), so distance trades off against size.</source>
<translation>Os pontos ficam de um só lado (uma lacuna de {gap:.0f}°), pelo que distância e magnitude se compensam.</translation>
</message>
<message>
<source>The points of {count:,} earthquakes are one-sided, so distance trades off against size.</source>
<translation>Os pontos de {count:,} sismos ficam de um só lado, pelo que distância e magnitude se compensam.</translation>
</message>
<message>
<source>The source may well lie beyond the reports, which are then one-sided, as where they stop at a border or a coast.</source>
<translation>A fonte pode bem estar para lá das observações, que ficam então de um só lado, como quando acabam numa fronteira ou numa costa.</translation>
</message>
<message>
<source>The reports show no decay with distance, so they give no radii, tendency or epicentre.</source>
<translation>As observações não decaem com a distância, pelo que não dão raios, tendência nem epicentro.</translation>
</message>
<message>
<source>The reports of {count:,} earthquakes show no decay with distance.</source>
<translation>As observações de {count:,} sismos não decaem com a distância.</translation>
</message>
<message>
<source>'{name}' must hold one finite number for each point.</source>
<translation>'{name}' tem de ter um número finito por ponto.</translation>
</message>
<message>
<source>Intensity scales are mixed, and are pooled as they are: {each}.</source>
<translation>Há escalas de intensidade misturadas, e juntam-se tal como estão: {each}.</translation>
</message>
<message>
<source>The greatest degree reported is {degree}, in {count:,} earthquakes, such as {name}.</source>
<translation>O maior grau observado é {degree}, em {count:,} [count|sismo|sismos], como o de {name}.</translation>
</message>
<message>
<source>{count:,} places</source>
<translation>{count:,} lugares</translation>
</message>
<message>
<source>The greatest degree reported is {degree}, at {places} ({name}).</source>
<translation>O maior grau observado é {degree}, em {places} ({name}).</translation>
</message>
<message>
<source>The greatest degree reported is {degree}, at {places}.</source>
<translation>O maior grau observado é {degree}, em {places}.</translation>
</message>
<message>
<source>{error} That is after the completeness cut.</source>
<translation>{error} Isso é depois do corte de completude.</translation>
</message>
<message>
<source>Lower {COMPLETENESS}.</source>
<translation>Reduza {COMPLETENESS}.</translation>
</message>
<message>
<source>A law needs at least {fewest_events} events and {fewest_points} points. There are too few: {events} events and {count} points.</source>
<translation>Uma lei precisa de pelo menos {fewest_events} eventos e {fewest_points} [fewest_points|ponto|pontos]. Há poucos: {events} [events|evento|eventos] e {count} [count|ponto|pontos].</translation>
</message>
<message>
<source>The events are all of nearly one size, so the data cannot constrain how intensity grows with magnitude.</source>
<translation>Os eventos são quase do mesmo tamanho, pelo que os dados não restringem como a intensidade cresce com a magnitude.</translation>
</message>
<message>
<source>Add larger or smaller events.</source>
<translation>Acrescente eventos maiores ou menores.</translation>
</message>
<message>
<source>The points are all at nearly one distance, so the data cannot constrain the decay.</source>
<translation>Os pontos estão quase à mesma distância, pelo que os dados não restringem o decaimento.</translation>
</message>
<message>
<source>Add nearer or farther points.</source>
<translation>Acrescente pontos mais próximos ou mais distantes.</translation>
</message>
<message>
<source>The data cannot constrain the law: they do not show that intensity rises with size (the coefficient is {value:.2f} ± {se:.2f}).</source>
<translation>Os dados não restringem a lei: não mostram que a intensidade cresça com a magnitude (o coeficiente é {value:.2f} ± {se:.2f}).</translation>
</message>
<message>
<source>Add events over a wider range of sizes.</source>
<translation>Acrescente eventos de magnitudes mais variadas.</translation>
</message>
<message>
<source>The data cannot constrain the law: they do not show that intensity falls with distance (the coefficient is {value:.2f} ± {se:.2f}).</source>
<translation>Os dados não restringem a lei: não mostram que a intensidade desça com a distância (o coeficiente é {value:.2f} ± {se:.2f}).</translation>
</message>
<message>
<source>Check the epicentres, or add more distances.</source>
<translation>Verifique os epicentros ou acrescente mais distâncias.</translation>
</message>
<message>
<source>The completeness cut left out {given:,} of {other_given:,} points.</source>
<translation>O corte de completude excluiu {given:,} de {other_given:,} pontos.</translation>
</message>
<message>
<source>With {events} events, the size term and σ are only roughly known.</source>
<translation>Com {events} [events|evento|eventos], o termo de magnitude e σ só se conhecem por alto.</translation>
</message>
<message>
<source>The anelastic term is positive, which is unphysical.</source>
<translation>O termo anelástico é positivo, o que não é físico.</translation>
</message>
<message>
<source>Fit without {ANELASTIC}.</source>
<translation>Ajuste sem {ANELASTIC}.</translation>
</message>
<message>
<source>At {faint:.0%} of the points the law is within σ of the lowest degree reported. Unreported weak intensities may flatten the decay: try {COMPLETENESS}.</source>
<translation>Em {faint:.0%} dos pontos a lei está a menos de σ do menor grau observado. As intensidades fracas não relatadas podem achatar o decaimento: experimente {COMPLETENESS}.</translation>
</message>
<message>
<source>At {frequency:g} Hz, too few events were recorded at several distances.</source>
<translation>A {frequency:g} Hz, poucos eventos foram registados a várias distâncias.</translation>
</message>
<message>
<source>At {frequency:g} Hz, γ = {gamma:.2g} ± {se:.1g} is not clearly above zero.</source>
<translation>A {frequency:g} Hz, γ = {gamma:.2g} ± {se:.1g} não é claramente maior que zero.</translation>
</message>
<message>
<source>γ0 and N need a positive γ at two frequencies or more.</source>
<translation>γ0 e N exigem um γ positivo em duas frequências ou mais.</translation>
</message>
<message>
<source>There is no PSA relation. {error}</source>
<translation>Não há relação de PSA. {error}</translation>
</message>
<message>
<source>γ is not measured at {frequency:g} Hz.</source>
<translation>γ não está medido a {frequency:g} Hz.</translation>
</message>
<message>
<source>Change {PSA_FREQUENCY}.</source>
<translation>Altere {PSA_FREQUENCY}.</translation>
</message>
<message>
<source>It needs three events or more, of different magnitudes.</source>
<translation>Exige três eventos ou mais, de magnitudes diferentes.</translation>
</message>
<message>
<source>The amplitudes do not clearly rise with magnitude.</source>
<translation>As amplitudes não crescem claramente com a magnitude.</translation>
</message>
<message>
<source>It needs four values of I − I0 among events of I0 up to VIII.</source>
<translation>Exige quatro valores de I − I0 entre eventos de I0 até VIII.</translation>
</message>
<message>
<source>It is too small to fit: {events} events and {count} radii, where this form needs {fewest_events} and {terms}.</source>
<translation>É demasiado pequeno para ajustar: {events} [events|evento|eventos] e {count} raios, e esta forma exige {fewest_events} e {terms}.</translation>
</message>
<message>
<source>The radii show no fall with distance, or no rise with I0.</source>
<translation>Os raios não mostram queda com a distância, ou não crescem com I0.</translation>
</message>
<message>
<source>The fit hangs on single events, so its errors are unknown.</source>
<translation>O ajuste depende de eventos isolados, pelo que os seus erros são desconhecidos.</translation>
</message>
<message>
<source>It predicts left-out events much worse than it fits: prefer a simpler form.</source>
<translation>Prevê os eventos excluídos muito pior do que ajusta: prefira uma forma mais simples.</translation>
</message>
<message>
<source>Its quadratic falls with I0 at one end of the range.</source>
<translation>A sua parábola decresce com I0 num extremo da gama.</translation>
</message>
<message>
<source>The data cannot tell the coefficients apart. They need to span several distances and, across the events, several sizes.</source>
<translation>Os dados não distinguem os coeficientes. Têm de abranger várias distâncias e, entre os eventos, várias magnitudes.</translation>
</message>
<message>
<source>You had changed or added {names}. Your work is kept in {copy}.</source>
<translation>Tinha alterado ou acrescentado {names}. O seu trabalho fica guardado em {copy}.</translation>
</message>
<message>
<source>The earlier study has no record of what you changed, so all is kept in {copy}.</source>
<translation>O estudo anterior não regista o que alterou, pelo que tudo fica guardado em {copy}.</translation>
</message>
<message>
<source>{folder} has no update to undo.</source>
<translation>{folder} não tem nenhuma atualização para desfazer.</translation>
</message>
<message>
<source>Only the last one can be undone, and only once.</source>
<translation>Só se pode desfazer a última, e uma só vez.</translation>
</message>
<message>
<source>Another program has {file} open, and what it saved next would be lost.</source>
<translation>Outro programa tem {file} aberto, e o que guardasse a seguir perder-se-ia.</translation>
</message>
<message>
<source>Close the study there; or, if that is QGIS, use its own button.</source>
<translation>Feche aí o estudo; ou, se for o QGIS, use o seu próprio botão.</translation>
</message>
<message>
<source>Another run is writing into {folder}.</source>
<translation>Outra execução está a escrever em {folder}.</translation>
</message>
<message>
<source>Wait until it ends, or choose another folder.</source>
<translation>Espere que termine ou escolha outra pasta.</translation>
</message>
<message>
<source>The extent has no area.</source>
<translation>A extensão não tem área.</translation>
</message>
<message>
<source>Give a wider {EXTENT}, or leave it empty.</source>
<translation>Alargue {EXTENT} ou deixe-a vazia.</translation>
</message>
<message>
<source>A grid of {cols:,} × {rows:,} cells is too large to compute (the limit here is {int:,} cells).</source>
<translation>Uma grelha de {cols:,} × {rows:,} [rows|célula|células] é demasiado grande (o limite aqui é de {int:,} células).</translation>
</message>
<message>
<source>Set {CELL_KM} to {round_up:g} km or more, or choose a smaller {EXTENT}.</source>
<translation>Ponha {CELL_KM} em {round_up:g} km ou mais, ou reduza {EXTENT}.</translation>
</message>
<message>
<source>a place near {town}</source>
<translation>um lugar perto de {town}</translation>
</message>
<message>
<source>Cannot read {path}: {cause}.</source>
<translation>Não é possível ler {path}: {cause}.</translation>
</message>
<message>
<source>Check its name.</source>
<translation>Verifique o nome.</translation>
</message>
<message>
<source>Cannot read {path}: it is not text.</source>
<translation>Não é possível ler {path}: não é texto.</translation>
</message>
<message>
<source>Give a table of laws.</source>
<translation>Dê uma tabela de leis.</translation>
</message>
<message>
<source>Line {number} of {path} is not a law. Write: weight C1 C2 β γ.</source>
<translation>A linha {number} de {path} não é uma lei. Escreva: peso C1 C2 β γ.</translation>
</message>
<message>
<source>{path} has no law with a weight.</source>
<translation>{path} não tem nenhuma lei com peso.</translation>
</message>
<message>
<source>Write on each line: weight C1 C2 β γ.</source>
<translation>Escreva em cada linha: peso C1 C2 β γ.</translation>
</message>
<message>
<source>There is no built-in law '{law_id}'.</source>
<translation>Não há nenhuma lei incluída '{law_id}'.</translation>
</message>
<message>
<source>Choose from {laws}.</source>
<translation>Escolha entre {laws}.</translation>
</message>
<message>
<source>The source is {depth:.0f} km deep, beyond this law of the crust, so neither its place nor its size can be trusted.</source>
<translation>A fonte está a {depth:.0f} km de profundidade, fora do alcance desta lei crustal, pelo que nem a sua posição nem a sua magnitude são fiáveis.</translation>
</message>
<message>
<source>Give a law for deep sources in {LAW} or {LAW_FILE}.</source>
<translation>Dê uma lei para fontes profundas em {LAW} ou {LAW_FILE}.</translation>
</message>
<message>
<source>{count:,} earthquakes are deep, beyond their laws of the crust.</source>
<translation>{count:,} [count|sismo|sismos] são profundos, fora do alcance das suas leis crustais.</translation>
</message>
<message>
<source>This is probably a deep source of Vrancea, beyond this law of the crust, so neither its place nor its size can be trusted.</source>
<translation>É provavelmente uma fonte profunda de Vrancea, fora do alcance desta lei crustal, pelo que nem a sua posição nem a sua magnitude são fiáveis.</translation>
</message>
<message>
<source>assessed degrees</source>
<translation>graus avaliados</translation>
</message>
<message>
<source>internet questionnaires</source>
<translation>questionários da internet</translation>
</message>
<message>
<source>The law '{id}' predicts {upper}, not intensity.</source>
<translation>A lei '{id}' prevê {upper}, não intensidade.</translation>
</message>
<message>
<source>Choose an intensity law; PSA laws work in the scenario algorithm.</source>
<translation>Escolha uma lei de intensidade; as de PSA servem no algoritmo Cenário.</translation>
</message>
<message>
<source>{label} {low:g} to {high:g}{unit}</source>
<translation>{label} de {low:g} a {high:g}{unit}</translation>
</message>
<message>
<source>{label} {item:.3g}{unit} is outside its range, {span}</source>
<translation>{label} {item:.3g}{unit} está fora da sua gama, {span}</translation>
</message>
<message>
<source>{outside:,} of {size:,} {what} are outside its range, {span}</source>
<translation>{outside:,} de {size:,} {what} estão fora da sua gama, {span}</translation>
</message>
<message>
<source>The law '{id}' is extrapolated: {found}.</source>
<translation>A lei '{id}' é extrapolada: {found}.</translation>
</message>
<message>
<source>For {count:,} earthquakes, the law is used beyond its range of sizes or distances.</source>
<translation>Em {count:,} [count|sismo|sismos], a lei é usada fora da sua gama de magnitudes ou distâncias.</translation>
</message>
<message>
<source>The law is used beyond its range of sizes or distances.</source>
<translation>A lei é usada fora da sua gama de magnitudes ou distâncias.</translation>
</message>
<message>
<source>The law '{id}' is used nearer to the source than its data: it gives {degree} there, and their strongest is {strongest}.</source>
<translation>A lei '{id}' é usada mais perto da fonte do que os seus dados: aí dá {degree}, e o mais forte deles é {strongest}.</translation>
</message>
<message>
<source>Do not trust it so near.</source>
<translation>Não confie nela tão perto.</translation>
</message>
<message>
<source>The law '{id}' is for {region}, and the earthquake is outside that region.</source>
<translation>A lei '{id}' é para {region}, e o sismo está fora dessa região.</translation>
</message>
<message>
<source>Set {LAW} to auto, which picks one that suits.</source>
<translation>Ponha {LAW} em auto, que escolhe uma adequada.</translation>
</message>
<message>
<source>The law '{id}' is for {region}, and {away:,} of {total:,} earthquakes are outside that region.</source>
<translation>A lei '{id}' é para {region}, e {away:,} de {total:,} sismos estão fora dessa região.</translation>
</message>
<message>
<source>It is far larger than any law.</source>
<translation>É muito maior do que qualquer lei.</translation>
</message>
<message>
<source>Choose the law's .json file.</source>
<translation>Escolha o ficheiro .json da lei.</translation>
</message>
<message>
<source>save it as UTF-8</source>
<translation>guarde-o como UTF-8</translation>
</message>
<message>
<source>Cannot read the law file {file}: {cause}.</source>
<translation>Não é possível ler o ficheiro de lei {file}: {cause}.</translation>
</message>
<message>
<source>The law file {file} cannot be used. {error}</source>
<translation>O ficheiro de lei {file} não pode ser usado. {error}</translation>
</message>
<message>
<source>It is not JSON ({error}).</source>
<translation>Não é JSON ({error}).</translation>
</message>
<message>
<source>Mend it there.</source>
<translation>Corrija-o aí.</translation>
</message>
<message>
<source>'{key}' is given twice.</source>
<translation>'{key}' é dado duas vezes.</translation>
</message>
<message>
<source>Keep one.</source>
<translation>Deixe um.</translation>
</message>
<message>
<source>'{name}' is {value}.</source>
<translation>'{name}' é {value}.</translation>
</message>
<message>
<source>Write a number, without quotes.</source>
<translation>Escreva um número, sem aspas.</translation>
</message>
<message>
<source>It has no "format": {format}.</source>
<translation>Não tem "format": {format}.</translation>
</message>
<message>
<source>Start from a copy of a built-in law.</source>
<translation>Parta de uma cópia de uma lei incluída.</translation>
</message>
<message>
<source>Its format is {format} and this version reads format {known}.</source>
<translation>O seu formato é {format} e esta versão lê o formato {known}.</translation>
</message>
<message>
<source>Update Macroseis.</source>
<translation>Atualize o Macroseis.</translation>
</message>
<message>
<source>It has the unknown keys {unknown}.</source>
<translation>Tem as chaves desconhecidas {unknown}.</translation>
</message>
<message>
<source>Use {known}.</source>
<translation>Use {known}.</translation>
</message>
<message>
<source>'{key}' must be text, in quotes.</source>
<translation>'{key}' tem de ser texto, entre aspas.</translation>
</message>
<message>
<source>Its form is {get}.</source>
<translation>A sua forma é {get}.</translation>
</message>
<message>
<source>Use one of {forms}.</source>
<translation>Use uma de {forms}.</translation>
</message>
<message>
<source>It does not say what its size is.</source>
<translation>Não diz o que é a sua magnitude.</translation>
</message>
<message>
<source>Add "size": "Mw" or "size": "I0".</source>
<translation>Acrescente "size": "Mw" ou "size": "I0".</translation>
</message>
<message>
<source>'distance' must be one of {distance_kinds}.</source>
<translation>'distance' tem de ser um de {distance_kinds}.</translation>
</message>
<message>
<source>'{key}' must be positive, or null where it is unknown.</source>
<translation>'{key}' tem de ser positivo, ou null se for desconhecido.</translation>
</message>
<message>
<source>'applies' must name a region: {{"region": "Algarve", ...}}.</source>
<translation>'applies' tem de indicar uma região: {{"region": "Algarve", ...}}.</translation>
</message>
<message>
<source>'applies' has the unknown keys {unknown}.</source>
<translation>'applies' tem as chaves desconhecidas {unknown}.</translation>
</message>
<message>
<source>'data' must be one of {kinds}, or null for any.</source>
<translation>'data' tem de ser um de {kinds}, ou null para qualquer um.</translation>
</message>
<message>
<source>'second_opinion' must be the id of a law, in quotes.</source>
<translation>'second_opinion' tem de ser o id de uma lei, entre aspas.</translation>
</message>
<message>
<source>'outline' must be a list of rings: [[[lon, lat], [lon, lat], ...]].</source>
<translation>'outline' tem de ser uma lista de anéis: [[[lon, lat], [lon, lat], ...]].</translation>
</message>
<message>
<source>Its coefficients lack {names}. The form is {equation}.</source>
<translation>Aos seus coeficientes falta {names}. A forma é {equation}.</translation>
</message>
<message>
<source>Its coefficients have the unknown {names}. The form is {equation}.</source>
<translation>Os seus coeficientes incluem {names}, que é desconhecido. A forma é {equation}.</translation>
</message>
<message>
<source>'{name}' must be [lowest, highest], or null where it is unknown.</source>
<translation>'{name}' tem de ser [mínimo, máximo], ou null se for desconhecido.</translation>
</message>
<message>
<source>Its prediction does not rise with size.</source>
<translation>A sua previsão não cresce com a magnitude.</translation>
</message>
<message>
<source>Check the coefficients' signs.</source>
<translation>Verifique os sinais dos coeficientes.</translation>
</message>
<message>
<source>The law '{law}' measures from the hypocentre, not from the rupture.</source>
<translation>A lei '{law}' mede a partir do hipocentro, não da rotura.</translation>
</message>
<message>
<source>{LAW}=auto picks one that uses the rupture.</source>
<translation>{LAW}=auto escolhe uma que usa a rotura.</translation>
</message>
<message>
<source>There are too few observations to test the law at any threshold.</source>
<translation>Há observações a menos para testar a lei em qualquer limiar.</translation>
</message>
<message>
<source>The law is rejected: its worst Z is {z:+.1f}, against a limit of ±{limit:.1f} for {count} thresholds together.</source>
<translation>A lei é rejeitada: o seu pior Z é {z:+.1f}, face a um limite de ±{limit:.1f} para {count} limiares juntos.</translation>
</message>
<message>
<source>The law is not rejected: its worst Z is {z:+.1f}, against a limit of ±{limit:.1f} for {count} thresholds together.</source>
<translation>A lei não é rejeitada: o seu pior Z é {z:+.1f}, face a um limite de ±{limit:.1f} para {count} limiares juntos.</translation>
</message>
<message>
<source>The regions are 'calibrated' or 'bootstrap'.</source>
<translation>As regiões são 'calibrated' ou 'bootstrap'.</translation>
</message>
<message>
<source>Among the strong reports there is a local minimum, at longitude {local:.2f}, latitude {other_local:.2f}, with MI {other_local_2:.2f}.</source>
<translation>Entre as observações fortes há um mínimo local, na longitude {local:.2f}, latitude {other_local:.2f}, com MI {other_local_2:.2f}.</translation>
</message>
<message>
<source>The 95 % region reaches the edge of the grid and is cut there.</source>
<translation>A região de 95 % chega ao bordo da grelha e é aí cortada.</translation>
</message>
<message>
<source>The law '{law}' fits these reports badly for this method: its magnitudes agree best far away, where it explains the intensities worse.</source>
<translation>A lei '{law}' ajusta-se mal a estas observações para este método: as suas magnitudes concordam melhor longe, onde explica pior as intensidades.</translation>
</message>
<message>
<source>Try another {LAW}.</source>
<translation>Experimente outra {LAW}.</translation>
</message>
<message>
<source>For {count:,} earthquakes, the law fits the reports badly for this method.</source>
<translation>Em {count:,} [count|sismo|sismos], a lei ajusta-se mal às observações para este método.</translation>
</message>
<message>
<source>rms[MI] has a deeper but implausible minimum {km:.0f} km away, with MI {mi:.1f}, which is passed over.</source>
<translation>rms[MI] tem um mínimo mais fundo mas implausível a {km:.0f} km, com MI {mi:.1f}, que é preterido.</translation>
</message>
<message>
<source>To take it, set {SEARCH} to whole.</source>
<translation>Para o tomar, ponha {SEARCH} em whole.</translation>
</message>
<message>
<source>For {count:,} earthquakes, rms[MI] has a deeper but implausible minimum, which is passed over.</source>
<translation>Em {count:,} [count|sismo|sismos], rms[MI] tem um mínimo mais fundo mas implausível, que é preterido.</translation>
</message>
<message>
<source>rms[MI] has no minimum where a source is plausible, so its centre is only the best place there. It falls to a false one {km:.0f} km away, with MI {mi:.1f}.</source>
<translation>rms[MI] não tem mínimo onde uma fonte seja plausível, pelo que o seu centro é só o melhor lugar aí. Desce até um falso a {km:.0f} km, com MI {mi:.1f}.</translation>
</message>
<message>
<source>To take that, set {SEARCH} to whole.</source>
<translation>Para tomar esse, ponha {SEARCH} em whole.</translation>
</message>
<message>
<source>For {count:,} earthquakes, rms[MI] has no minimum where a source is plausible, so the centre is only the best place there.</source>
<translation>Em {count:,} [count|sismo|sismos], rms[MI] não tem mínimo onde uma fonte seja plausível, pelo que o centro é só o melhor lugar aí.</translation>
</message>
<message>
<source>The minimum is on the edge of the grid, so it is not a true minimum.</source>
<translation>O mínimo está no bordo da grelha, pelo que não é um verdadeiro mínimo.</translation>
</message>
<message>
<source>The centre is far from the strongest observations ({nearest:.0f} km): unless the source is offshore, this is a false minimum.</source>
<translation>O centro está longe das observações mais fortes ({nearest:.0f} km): a não ser que a fonte seja no mar, é um mínimo falso.</translation>
</message>
<message>
<source>Compare with {tool[locate]}.</source>
<translation>Compare com {tool[locate]}.</translation>
</message>
<message>
<source>The centre of rms[MI] is far from the strongest reports: unless the source is offshore, it is a false minimum.</source>
<translation>O centro de rms[MI] está longe das observações mais fortes: a não ser que a fonte seja no mar, é um mínimo falso.</translation>
</message>
<message>
<source>{beyond} intensities are more than the law gives at any magnitude, and count as magnitude {size_limits:g}.</source>
<translation>{beyond} intensidades excedem o que a lei dá com qualquer magnitude, e contam como magnitude {size_limits:g}.</translation>
</message>
<message>
<source>The size is at the law's ceiling, where a greater one would shake no more.</source>
<translation>O tamanho está no teto da lei, onde um maior não faria tremer mais.</translation>
</message>
<message>
<source>The sizes of {count:,} earthquakes are at the law's ceiling.</source>
<translation>Os tamanhos de {count:,} sismos estão no teto da lei.</translation>
</message>
<message>
<source>It has neither a size nor a degree.</source>
<translation>Não tem magnitude nem grau.</translation>
</message>
<message>
<source>{count:,} earthquakes have neither a size nor a degree.</source>
<translation>{count:,} [count|sismo|sismos] não [count|tem|têm] magnitude nem grau.</translation>
</message>
<message>
<source>The points lie about {km:,.0f} km from their epicentre.</source>
<translation>Os pontos estão a cerca de {km:,.0f} km do seu epicentro.</translation>
</message>
<message>
<source>Origins this old came from intensities, so agreement with them is no check.</source>
<translation>Origens tão antigas vieram de intensidades, pelo que concordar com elas nada comprova.</translation>
</message>
<message>
<source>If the given origins came from intensities, agreement with them is no check.</source>
<translation>Se as origens dadas vieram de intensidades, concordar com elas nada comprova.</translation>
</message>
<message>
<source>The law was fitted to this same earthquake, among others.</source>
<translation>A lei foi ajustada a este mesmo sismo, entre outros.</translation>
</message>
<message>
<source>The law was fitted to {count:,} of these same earthquakes.</source>
<translation>A lei foi ajustada a {count:,} destes mesmos sismos.</translation>
</message>
<message>
<source>Intensities saturate in so large an earthquake: its size may be greater.</source>
<translation>As intensidades saturam num sismo tão grande: a sua magnitude pode ser maior.</translation>
</message>
<message>
<source>So large a size from so few reports is more often too high than too low.</source>
<translation>Uma magnitude tão grande com tão poucas observações peca mais vezes por excesso do que por defeito.</translation>
</message>
<message>
<source>The 95 % region is cut at the search's limit of {search_km:g} km.</source>
<translation>A região de 95 % é cortada no limite de pesquisa de {search_km:g} km.</translation>
</message>
<message>
<source>All the points are at one place.</source>
<translation>Todos os pontos estão num só lugar.</translation>
</message>
<message>
<source>Check their coordinates.</source>
<translation>Verifique as suas coordenadas.</translation>
</message>
<message>
<source>{count} points with a value are too few: at least {fewest} are needed, and a variogram is only well known from about 50.</source>
<translation>{count} [count|ponto|pontos] com valor são poucos: são precisos pelo menos {fewest}, e um variograma só se conhece bem a partir de uns 50.</translation>
</message>
<message>
<source>There are too few points for a map.</source>
<translation>Há pontos a menos para um mapa.</translation>
</message>
<message>
<source>That variogram is singular here.</source>
<translation>Esse variograma é singular aqui.</translation>
</message>
<message>
<source>Raise {NUGGET}.</source>
<translation>Aumente {NUGGET}.</translation>
</message>
<message>
<source>its range is {size} {low:g} to {high:g}</source>
<translation>a sua gama é {size} {low:g} a {high:g}</translation>
</message>
<message>
<source>{reason}, among those that measure from the rupture</source>
<translation>{reason}, entre as que medem a partir da rotura</translation>
</message>
<message>
<source>the size was found with it</source>
<translation>a magnitude foi obtida com ela</translation>
</message>
<message>
<source>{size:g} is no magnitude.</source>
<translation>{size:g} não é uma magnitude.</translation>
</message>
<message>
<source>If it is I0, name a law of I0 in {LAW}.</source>
<translation>Se for I0, indique uma lei de I0 em {LAW}.</translation>
</message>
<message>
<source>its range, {size} {low:g} to {high:g}</source>
<translation>sua gama, {size} {low:g} a {high:g}</translation>
</message>
<message>
<source>the reports put the size outside {span}</source>
<translation>as observações põem a magnitude fora da {span}</translation>
</message>
<message>
<source>'{id}' puts the size above {span}, and the reports do not bear out its decay</source>
<translation>'{id}' põe a magnitude acima da {span}, e as observações não confirmam o seu decaimento</translation>
</message>
<message>
<source>No built-in law takes I0 at longitude {lon:.2f}, latitude {lat:.2f}.</source>
<translation>Nenhuma lei incluída toma I0 na longitude {lon:.2f}, latitude {lat:.2f}.</translation>
</message>
<message>
<source>Give a magnitude, or name a law in {LAW} or {LAW_FILE}.</source>
<translation>Dê uma magnitude, ou indique uma lei em {LAW} ou {LAW_FILE}.</translation>
</message>
<message>
<source>it is the global law, and no regional one suits {data} here</source>
<translation>é a lei global, e nenhuma regional serve aqui para {data}</translation>
</message>
<message>
<source>it is made for {data} in {region}</source>
<translation>foi feita para {data}, para {region}</translation>
</message>
<message>
<source>it is made for {region}</source>
<translation>foi feita para {region}</translation>
</message>
<message>
<source>{reason}, at this size</source>
<translation>{reason}, a esta magnitude</translation>
</message>
<message>
<source>{reason}; not '{other}', as {why}</source>
<translation>{reason}; não '{other}', pois {why}</translation>
</message>
<message>
<source>The size rests much on its prior: the reports alone give {size:.1f}.</source>
<translation>A magnitude depende muito da sua distribuição a priori: as observações sozinhas dão {size:.1f}.</translation>
</message>
<message>
<source>{SIZE_PRIOR} sets or removes the prior.</source>
<translation>{SIZE_PRIOR} define-a ou retira-a.</translation>
</message>
<message>
<source>The sizes of {count:,} earthquakes rest much on their prior.</source>
<translation>As magnitudes de {count:,} sismos dependem muito da sua distribuição a priori.</translation>
</message>
<message>
<source>{SIZE_PRIOR} is '{text}'.</source>
<translation>{SIZE_PRIOR} é '{text}'.</translation>
</message>
<message>
<source>Give auto, none, or a magnitude and its σ, such as 6.2, 0.5.</source>
<translation>Dê auto, none, ou uma magnitude e o seu σ, como 6.2, 0.5.</translation>
</message>
<message>
<source>no named survey</source>
<translation>inquérito sem nome</translation>
</message>
<message>
<source>The degrees of '{survey}' lie {value:+.2f} from those of '{base}' (95 % interval {low:+.2f} to {high:+.2f}), which is allowed for.</source>
<translation>Os graus de '{survey}' diferem em {value:+.2f} dos de '{base}' (intervalo de 95 %: {low:+.2f} a {high:+.2f}), o que é tido em conta.</translation>
</message>
<message>
<source>{model}, with nugget {nugget:.3g}, partial sill {sill:.3g} and practical range {range_km:,.1f} km</source>
<translation>{model}, com efeito de pepita {nugget:.3g}, patamar parcial {sill:.3g} e alcance prático de {range_km:,.1f} km</translation>
</message>
<message>
<source>{NUGGET} and {SILL} are both zero.</source>
<translation>{NUGGET} e {SILL} são ambos zero.</translation>
</message>
<message>
<source>Raise one, or leave them empty.</source>
<translation>Aumente um ou deixe-os em branco.</translation>
</message>
<message>
<source>It is over the limit of {max_members:,} members.</source>
<translation>Excede o limite de {max_members:,} elementos.</translation>
</message>
<message>
<source>Split it.</source>
<translation>Divida-o.</translation>
</message>
<message>
<source>It unpacks to over the limit of {max_bytes} MB.</source>
<translation>Descomprimido excede o limite de {max_bytes} MB.</translation>
</message>
<message>
<source>It cannot be unpacked ({error}).</source>
<translation>Não é possível descomprimi-lo ({error}).</translation>
</message>
<message>
<source>Unpack it yourself.</source>
<translation>Descomprima-o manualmente.</translation>
</message>
<message>
<source>It is a ZIP inside a ZIP.</source>
<translation>É um ZIP dentro de um ZIP.</translation>
</message>
<message>
<source>Unpack it first.</source>
<translation>Descomprima-o primeiro.</translation>
</message>
<message>
<source>an earthquake's title</source>
<translation>o título de um sismo</translation>
</message>
<message>
<source>If they are one, give its id in {EVENT_ID}.</source>
<translation>Se forem um só, dê o seu id em {EVENT_ID}.</translation>
</message>
<message>
<source>Each title begins an earthquake.</source>
<translation>Cada título inicia um sismo.</translation>
</message>
<message>
<source>'{column}' is carried down its block.</source>
<translation>'{column}' é estendida a todo o seu bloco.</translation>
</message>
<message>
<source>If not, fill it in on every row.</source>
<translation>Se não, preencha-a em todas as linhas.</translation>
</message>
<message>
<source>It has no data.</source>
<translation>Não tem dados.</translation>
</message>
<message>
<source>Cannot import {given}. {reasons}</source>
<translation>Não é possível importar {given}. {reasons}</translation>
</message>
<message>
<source>Files: {count:,} read, {total:,} failed.</source>
<translation>Ficheiros: {count:,} lidos, {total:,} falhados.</translation>
</message>
<message>
<source>Passed over, as no data: {skipped}.</source>
<translation>Ignorados, por não serem dados: {skipped}.</translation>
</message>
<message>
<source>Passed over, as ruptures, which importruptures reads: {names}.</source>
<translation>Ignorados, por serem roturas, que importruptures lê: {names}.</translation>
</message>
<message>
<source>It holds no observations.</source>
<translation>Não contém observações.</translation>
</message>
<message>
<source>The files are over the limit of {max_rows:,} rows.</source>
<translation>Os ficheiros excedem o limite de {max_rows:,} linhas.</translation>
</message>
<message>
<source>Import fewer.</source>
<translation>Importe menos.</translation>
</message>
<message>
<source>It names no earthquake, so its id is the file's name.</source>
<translation>Não indica nenhum sismo, pelo que o seu id é o nome do ficheiro.</translation>
</message>
<message>
<source>If the files are all of one earthquake, give its id in {EVENT_ID}.</source>
<translation>Se todos os ficheiros forem de um sismo, dê o seu id em {EVENT_ID}.</translation>
</message>
<message>
<source>Different earthquakes share the ids {names}.</source>
<translation>Sismos diferentes partilham os id {names}.</translation>
</message>
<message>
<source>Give each its own, or import their files apart.</source>
<translation>Dê a cada um o seu, ou importe os seus ficheiros em separado.</translation>
</message>
<message>
<source>'{column}' (column {number})</source>
<translation>'{column}' (coluna {number})</translation>
</message>
<message>
<source>The {role} could be any of {names}.</source>
<translation>A coluna de {role} pode ser qualquer uma de {names}.</translation>
</message>
<message>
<source>Name or number one in {option}.</source>
<translation>Indique uma, por nome ou número, em {option}.</translation>
</message>
<message>
<source>'{column}' could be the {part} or the {role}, and no other column is the {role}.</source>
<translation>'{column}' pode ser {part} ou {role}, e nenhuma outra coluna é {role}.</translation>
</message>
<message>
<source>If it is, name it in {option}.</source>
<translation>Se for, indique-a em {option}.</translation>
</message>
<message>
<source>No column looks like the {role}; it has {names}.</source>
<translation>Nenhuma coluna parece ser de {role}; tem {names}.</translation>
</message>
<message>
<source>Name one in {option}.</source>
<translation>Indique uma em {option}.</translation>
</message>
<message>
<source>'{column}' could be the hour or the depth.</source>
<translation>'{column}' pode ser a hora ou a profundidade.</translation>
</message>
<message>
<source>If it is the depth, name it in {DEPTH_COLUMN}; if the hour, rename it.</source>
<translation>Se for a profundidade, indique-a em {DEPTH_COLUMN}; se for a hora, mude-lhe o nome.</translation>
</message>
<message>
<source>'{column}' is read as the depth.</source>
<translation>'{column}' é lida como a profundidade.</translation>
</message>
<message>
<source>If it is the hour, rename it.</source>
<translation>Se for a hora, mude-lhe o nome.</translation>
</message>
<message>
<source>It has no column '{name}'.</source>
<translation>Não tem a coluna '{name}'.</translation>
</message>
<message>
<source>Set {option} to one of {names}, or to its number.</source>
<translation>Ponha em {option} uma de {names}, ou o seu número.</translation>
</message>
<message>
<source>Two columns hold the radii of degree {degree:.0f}.</source>
<translation>Duas colunas contêm os raios do grau {degree:.0f}.</translation>
</message>
<message>
<source>Remove one.</source>
<translation>Retire uma.</translation>
</message>
<message>
<source>Columns: {pairs}.</source>
<translation>Colunas: {pairs}.</translation>
</message>
<message>
<source>With no role: {names}.</source>
<translation>Sem função: {names}.</translation>
</message>
<message>
<source>{name} '{text}' is out of range: if the coordinates are projected, give their CRS; if latitude and longitude are swapped, name them in {LON_COLUMN} and {LAT_COLUMN}</source>
<translation>{name} '{text}' está fora dos limites: se as coordenadas forem projetadas, dê o seu SRC; se latitude e longitude estiverem trocadas, indique-as em {LON_COLUMN} e {LAT_COLUMN}</translation>
</message>
<message>
<source>{name} '{text}' has the other axis's letter: are the columns swapped?</source>
<translation>{name} '{text}' tem a letra do outro eixo: as colunas estão trocadas?</translation>
</message>
<message>
<source>{name} '{text}' cannot be read: write it as -8.5 or 8°30'W</source>
<translation>{name} '{text}' não pode ser lida: escreva-a como -8.5 ou 8°30'W</translation>
</message>
<message>
<source>{name} '{text}' has 60 or more minutes or seconds</source>
<translation>{name} '{text}' tem 60 ou mais minutos ou segundos</translation>
</message>
<message>
<source>The {part} could be {first} or {second}.</source>
<translation>A coluna de {part} pode ser {first} ou {second}.</translation>
</message>
<message>
<source>Rename the one that it is.</source>
<translation>Mude o nome da que for.</translation>
</message>
<message>
<source>The dates are read as a spreadsheet's days since 1900.</source>
<translation>As datas são lidas como dias desde 1900 de uma folha de cálculo.</translation>
</message>
<message>
<source>Check them.</source>
<translation>Verifique-as.</translation>
</message>
<message>
<source>Dates such as '{min}' are read with the day first.</source>
<translation>Datas como '{min}' são lidas com o dia primeiro.</translation>
</message>
<message>
<source>If the month is first, write them as 1909-04-23.</source>
<translation>Se o mês vier primeiro, escreva-as como 1909-04-23.</translation>
</message>
<message>
<source>Dates such as '{text}' cannot be read, and are left empty.</source>
<translation>Datas como '{text}' não podem ser lidas e ficam vazias.</translation>
</message>
<message>
<source>Write them as 1909-04-23.</source>
<translation>Escreva-as como 1909-04-23.</translation>
</message>
<message>
<source>The intensity is taken from {names}.</source>
<translation>A intensidade é tirada de {names}.</translation>
</message>
<message>
<source>It holds intensities ('{column}') and no earthquake origins.</source>
<translation>Contém intensidades ('{column}') e nenhuma origem de sismo.</translation>
</message>
<message>
<source>Use {tool[importintensities]}; if these are epicentres, name that column in {I0_COLUMN}.</source>
<translation>Use {tool[importintensities]}; se forem epicentros, indique essa coluna em {I0_COLUMN}.</translation>
</message>
<message>
<source>{count:,} rows repeat an event id.</source>
<translation>{count:,} [count|linha|linhas] [count|repete|repetem] um id de evento.</translation>
</message>
<message>
<source>Give each earthquake its own before joining observations to them.</source>
<translation>Dê a cada sismo o seu antes de lhes juntar observações.</translation>
</message>
<message>
<source>There is no id or date, so each event's id is its line number.</source>
<translation>Não há id nem data, pelo que o id de cada evento é o número da sua linha.</translation>
</message>
<message>
<source>In '{column}', the mark in '{doubt}' is read as decimal.</source>
<translation>Em '{column}', o sinal de '{doubt}' é lido como decimal.</translation>
</message>
<message>
<source>If it sets off thousands, remove it.</source>
<translation>Se separar milhares, retire-o.</translation>
</message>
<message>
<source>line {line} ('{text}')</source>
<translation>linha {line} ('{text}')</translation>
</message>
<message>
<source>'{column}' is not a possible value, and is left empty, on {unread}.</source>
<translation>'{column}' não é um valor possível, e fica vazio, em {unread}.</translation>
</message>
<message>
<source>The marks on the magnitudes are kept in mag_mark.</source>
<translation>As marcas das magnitudes ficam em mag_mark.</translation>
</message>
<message>
<source>{count:,} earthquakes have no '{best}', and take {others} as it stands.</source>
<translation>Sismos sem '{best}': {count:,}. Tomam {others} tal como está.</translation>
</message>
<message>
<source>To convert those, use {tool[convertmagnitudes]}.</source>
<translation>Para as converter, use {tool[convertmagnitudes]}.</translation>
</message>
<message>
<source>{count:,} rows repeat the origins of {total:,} events.</source>
<translation>{count:,} [count|linha|linhas] [count|repete|repetem] as origens de {total:,} eventos.</translation>
</message>
<message>
<source>It is a binary file of a kind that is not read.</source>
<translation>É um ficheiro binário de um tipo que não é lido.</translation>
</message>
<message>
<source>Save it as CSV, XLSX or GeoPackage.</source>
<translation>Guarde-o como CSV, XLSX ou GeoPackage.</translation>
</message>
<message>
<source>It cannot be read as {known} ({error}).</source>
<translation>Não pode ser lido como {known} ({error}).</translation>
</message>
<message>
<source>Name its encoding in {ENCODING}, such as utf-8 or cp1252.</source>
<translation>Indique a sua codificação em {ENCODING}, como utf-8 ou cp1252.</translation>
</message>
<message>
<source>Line {line} is not UTF-8, and is read as Windows-1252 (Western European).</source>
<translation>A linha {line} não é UTF-8, e é lida como Windows-1252 (Europa ocidental).</translation>
</message>
<message>
<source>If names look wrong, {advice}.</source>
<translation>Se os nomes parecerem errados, {advice}.</translation>
</message>
<message>
<source>It is empty.</source>
<translation>Está vazio.</translation>
</message>
<message>
<source>Export it again.</source>
<translation>Exporte-o de novo.</translation>
</message>
<message>
<source>The origin is that of the lines above the table.</source>
<translation>A origem é a das linhas acima da tabela.</translation>
</message>
<message>
<source>It has no table of coordinates.</source>
<translation>Não tem uma tabela de coordenadas.</translation>
</message>
<message>
<source>See the manual's page on input formats.</source>
<translation>Veja a página do manual sobre formatos de entrada.</translation>
</message>
<message>
<source>It has no header.</source>
<translation>Não tem cabeçalho.</translation>
</message>
<message>
<source>Add one, or give the columns' numbers, counted from 1, in {LON_COLUMN}, {LAT_COLUMN} and the other _COLUMN parameters.</source>
<translation>Acrescente um, ou dê os números das colunas, a contar de 1, em {LON_COLUMN}, {LAT_COLUMN} e nos outros parâmetros _COLUMN.</translation>
</message>
<message>
<source>Lines above the table, taken as its title: {titles}.</source>
<translation>Linhas acima da tabela, tomadas como título: {titles}.</translation>
</message>
<message>
<source>table separated by {separators}</source>
<translation>tabela separada por {separators}</translation>
</message>
<message>
<source>It has no sheet '{sheet}'.</source>
<translation>Não tem a folha '{sheet}'.</translation>
</message>
<message>
<source>Set {SHEET} to one of {sheets}.</source>
<translation>Ponha em {SHEET} uma de {sheets}.</translation>
</message>
<message>
<source>sheet '{name}'</source>
<translation>folha '{name}'</translation>
</message>
<message>
<source>It has no sheets.</source>
<translation>Não tem folhas.</translation>
</message>
<message>
<source>The sheets {fitting} all hold tables.</source>
<translation>As folhas {fitting} contêm todas tabelas.</translation>
</message>
<message>
<source>Name one in {SHEET}.</source>
<translation>Indique uma em {SHEET}.</translation>
</message>
<message>
<source>The origins are those of the sheet '{placed}'.</source>
<translation>As origens são as da folha '{placed}'.</translation>
</message>
<message>
<source>Other sheets, not read: {others}.</source>
<translation>Outras folhas, não lidas: {others}.</translation>
</message>
<message>
<source>Its JSON is broken ({error}).</source>
<translation>O seu JSON está danificado ({error}).</translation>
</message>
<message>
<source>Mend it, or download it again.</source>
<translation>Corrija-o ou descarregue-o de novo.</translation>
</message>
<message>
<source>It is JSON but not GeoJSON: it has no 'features'.</source>
<translation>É JSON mas não GeoJSON: não tem 'features'.</translation>
</message>
<message>
<source>Save it as a table.</source>
<translation>Guarde-o como tabela.</translation>
</message>
<message>
<source>Its coordinates are in {crs}.</source>
<translation>As suas coordenadas estão em {crs}.</translation>
</message>
<message>
<source>Give that in {CRS}.</source>
<translation>Indique-o em {CRS}.</translation>
</message>
<message>
<source>no degree and place</source>
<translation>sem grau e local</translation>
</message>
<message>
<source>It is over the limit of {most_bytes} MB.</source>
<translation>Excede o limite de {most_bytes} MB.</translation>
</message>
<message>
<source>It is over the limit of {most_rows:,} rows.</source>
<translation>Excede o limite de {most_rows:,} linhas.</translation>
</message>
<message>
<source>It unpacks to over the limit of {most_bytes} MB.</source>
<translation>Descomprimido excede o limite de {most_bytes} MB.</translation>
</message>
<message>
<source>Save it as CSV.</source>
<translation>Guarde-o como CSV.</translation>
</message>
<message>
<source>It is a damaged workbook or archive.</source>
<translation>É um livro ou um arquivo danificado.</translation>
</message>
<message>
<source>Save it again.</source>
<translation>Guarde-o de novo.</translation>
</message>
<message>
<source>Its JSON has over {count:,} values, which would not fit in memory.</source>
<translation>O seu JSON tem mais de {count:,} valores, que não caberiam na memória.</translation>
</message>
<message>
<source>Split it, or ask for less.</source>
<translation>Divida-o ou peça menos.</translation>
</message>
<message>
<source>a list of places and degrees</source>
<translation>uma lista de lugares e graus</translation>
</message>
<message>
<source>no place with a degree</source>
<translation>não há um lugar com o seu grau</translation>
</message>
<message>
<source>Its XML is nested over {deepest} deep, unlike any agency format.</source>
<translation>O seu XML tem mais de {deepest} níveis, como nenhum formato de agência.</translation>
</message>
<message>
<source>Line {line} has the XML entity '{name}', and entities are never expanded.</source>
<translation>A linha {line} tem a entidade XML '{name}', e as entidades nunca são expandidas.</translation>
</message>
<message>
<source>Replace it with its text.</source>
<translation>Substitua-a pelo seu texto.</translation>
</message>
<message>
<source>Its XML is broken at line {lineno} ({ErrorString}).</source>
<translation>O seu XML está danificado na linha {lineno} ({ErrorString}).</translation>
</message>
<message>
<source>Mend that line, or download the file again.</source>
<translation>Corrija essa linha ou descarregue de novo o ficheiro.</translation>
</message>
<message>
<source>the list gives another origin</source>
<translation>a lista dá outra origem</translation>
</message>
<message>
<source>the list is of '{value}'</source>
<translation>a lista é de '{value}'</translation>
</message>
<message>
<source>the stations are {far:,.0f} km from it</source>
<translation>as estações estão a {far:,.0f} km dele</translation>
</message>
<message>
<source>The event.xml beside the file is not used. {error}</source>
<translation>O event.xml ao lado do ficheiro não é usado. {error}</translation>
</message>
<message>
<source>The event.xml beside the file is not used: it is of '{theirs}', and {difference}.</source>
<translation>O event.xml ao lado do ficheiro não é usado: é de '{theirs}', e {difference}.</translation>
</message>
<message>
<source>The origin is that of the event.xml beside the file.</source>
<translation>A origem é a do event.xml ao lado do ficheiro.</translation>
</message>
<message>
<source>not in the preferred study</source>
<translation>não está no estudo preferido</translation>
</message>
<message>
<source>Cannot open {path}: {cause}.</source>
<translation>Não é possível abrir {path}: {cause}.</translation>
</message>
<message>
<source>Check its path.</source>
<translation>Verifique o caminho.</translation>
</message>
<message>
<source>Spreadsheets are read through QGIS.</source>
<translation>As folhas de cálculo são lidas através do QGIS.</translation>
</message>
<message>
<source>It is no workbook, and has no sheets.</source>
<translation>Não é um livro e não tem folhas.</translation>
</message>
<message>
<source>Leave {SHEET} empty.</source>
<translation>Deixe {SHEET} em branco.</translation>
</message>
<message>
<source>Its XML is neither ShakeMap's, QuakeML nor a map's.</source>
<translation>O seu XML não é do ShakeMap, nem QuakeML, nem de um mapa.</translation>
</message>
<message>
<source>Save the data as a table.</source>
<translation>Guarde os dados como tabela.</translation>
</message>
<message>
<source>It is a ShakeMap's modelled grid, and holds no observations.</source>
<translation>É a grelha modelada de um ShakeMap, e não contém observações.</translation>
</message>
<message>
<source>Give that ShakeMap's station list; {tool[importevents]} reads its origin.</source>
<translation>Indique a lista de estações desse ShakeMap; {tool[importevents]} lê a sua origem.</translation>
</message>
<message>
<source>It holds earthquakes and no intensities.</source>
<translation>Contém sismos e nenhuma intensidade.</translation>
</message>
<message>
<source>Use {tool[importevents]}.</source>
<translation>Use {tool[importevents]}.</translation>
</message>
<message>
<source>A gazetteer needs a name, a longitude and a latitude.</source>
<translation>Um índice toponímico precisa de um nome, uma longitude e uma latitude.</translation>
</message>
<message>
<source>Call its columns so.</source>
<translation>Dê esses nomes às suas colunas.</translation>
</message>
<message>
<source>line {line} of {file} cannot be read: {reason}</source>
<translation>a linha {line} de {file} não se consegue ler: {reason}</translation>
</message>
<message>
<source>It holds isoseismals, which give radii and a tendency.</source>
<translation>Contém isossistas, que dão raios e uma tendência.</translation>
</message>
<message>
<source>It holds radii of isoseismals, which give tendencies and regions.</source>
<translation>Contém raios de isossistas, que dão tendências e regiões.</translation>
</message>
<message>
<source>It holds epicentres alone.</source>
<translation>Contém só epicentros.</translation>
</message>
<message>
<source>Give it in {EVENTS}, beside reports.</source>
<translation>Dê-o em {EVENTS}, a par de observações.</translation>
</message>
<message>
<source>Points: {count:,}, of which {degrees:,} have a degree. Earthquakes: {earthquakes:,}. Rejected: {rejected:,}.</source>
<translation>Pontos: {count:,}, dos quais {degrees:,} têm grau. Sismos: {earthquakes:,}. Rejeitados: {rejected:,}.</translation>
</message>
<message>
<source>The commonest reason: {reason}</source>
<translation>O motivo mais comum: {reason}</translation>
</message>
<message>
<source>The points hold together better without this reading: {guess}</source>
<translation>Os pontos são mais coerentes sem esta leitura: {guess}</translation>
</message>
<message>
<source>It can be read in two ways. {guess} The points are then around {there}, and otherwise around {here}.</source>
<translation>Pode ler-se de duas maneiras. {guess} Os pontos ficam então em redor de {there}, e caso contrário em redor de {here}.</translation>
</message>
<message>
<source>There are no stations in it.</source>
<translation>Não contém estações.</translation>
</message>
<message>
<source>Download it again once there are reports.</source>
<translation>Descarregue-o de novo quando houver observações.</translation>
</message>
<message>
<source>Kinds: {names}.</source>
<translation>Tipos: {names}.</translation>
</message>
<message>
<source>It repeats no epicentre on its rows, so {name} does nothing.</source>
<translation>Não repete nenhum epicentro nas suas linhas, pelo que {name} nada faz.</translation>
</message>
<message>
<source>Leave that empty.</source>
<translation>Deixe-o em branco.</translation>
</message>
<message>
<source>It holds only instruments ({count} stations) and no felt observations.</source>
<translation>Contém só instrumentos ({count} estações) e nenhuma observação macrossísmica.</translation>
</message>
<message>
<source>Choose the file with the macroseismic data.</source>
<translation>Escolha o ficheiro com os dados macrossísmicos.</translation>
</message>
<message>
<source>Every point is at one place. Are these the epicentre's coordinates?</source>
<translation>Todos os pontos estão num só lugar. São as coordenadas do epicentro?</translation>
</message>
<message>
<source>The file's origins are left out. {error}</source>
<translation>As origens do ficheiro são omitidas. {error}</translation>
</message>
<message>
<source>line {line} ({reason})</source>
<translation>linha {line} ({reason})</translation>
</message>
<message>
<source>Origins left out: {lines}.</source>
<translation>Origens omitidas: {lines}.</translation>
</message>
<message>
<source>The origins have no {role}. {cause}</source>
<translation>As origens não têm {role}. {cause}</translation>
</message>
<message>
<source>No column names the earthquake, so the dates tell {count:,} apart.</source>
<translation>Nenhuma coluna indica o sismo, pelo que as datas distinguem {count:,}.</translation>
</message>
<message>
<source>Several earthquakes share each of {names}, and are told apart by date and origin.</source>
<translation>Vários sismos partilham cada um de {names}, e distinguem-se pela data e pela origem.</translation>
</message>
<message>
<source>It holds isoseismals, not points.</source>
<translation>Contém isossistas, não pontos.</translation>
</message>
<message>
<source>Give it to {tool[study]} or to {tool[isoseismalradii]}.</source>
<translation>Dê-o a {tool[study]} ou a {tool[isoseismalradii]}.</translation>
</message>
<message>
<source>'{lon}' and '{lat}'</source>
<translation>'{lon}' e '{lat}'</translation>
</message>
<message>
<source>The sites could be at any of {named}.</source>
<translation>Os sítios podem estar em qualquer um de {named}.</translation>
</message>
<message>
<source>Name or number theirs in {LON_COLUMN} and {LAT_COLUMN}.</source>
<translation>Indique as deles, por nome ou número, em {LON_COLUMN} e {LAT_COLUMN}.</translation>
</message>
<message>
<source>Give their coordinates or a {REGION_COLUMN}, or a {GAZETTEER} that has them.</source>
<translation>Dê as suas coordenadas ou uma {REGION_COLUMN}, ou um {GAZETTEER} que os tenha.</translation>
</message>
<message>
<source>the gazetteer has no place of that name</source>
<translation>o índice toponímico não tem nenhum local com esse nome</translation>
</message>
<message>
<source>its place is in doubt: {names}</source>
<translation>o seu local é duvidoso: {names}</translation>
</message>
<message>
<source>{count:,} reports were placed by their names, and {lost:,} could not be.</source>
<translation>Observações situadas pelo nome: {count:,}; por situar: {lost:,}.</translation>
</message>
<message>
<source>Among the strongest, these have no place: {names}.</source>
<translation>Entre as mais fortes, estas não têm lugar: {names}.</translation>
</message>
<message>
<source>In the gazetteer, {faults}.</source>
<translation>No dicionário de topónimos, {faults}.</translation>
</message>
<message>
<source>the gazetteer has no place of that name in {areas}</source>
<translation>o dicionário de topónimos não tem nenhum lugar com esse nome em {areas}</translation>
</message>
<message>
<source>It has names and no coordinates, and none of the names can be placed: {names}.</source>
<translation>Tem nomes e não coordenadas, e nenhum nome pode ser situado: {names}.</translation>
</message>
<message>
<source>Latitude and longitude look swapped.</source>
<translation>Latitude e longitude parecem trocadas.</translation>
</message>
<message>
<source>If so, name them the other way round in {LON_COLUMN} and {LAT_COLUMN}.</source>
<translation>Se assim for, indique-as ao contrário em {LON_COLUMN} e {LAT_COLUMN}.</translation>
</message>
<message>
<source>line {line} (lat {lat:g}, lon {lon:g})</source>
<translation>linha {line} (lat {lat:g}, lon {lon:g})</translation>
</message>
<message>
<source>Far from all other points: {lines}.</source>
<translation>Longe de todos os outros pontos: {lines}.</translation>
</message>
<message>
<source>Check the coordinates.</source>
<translation>Verifique as coordenadas.</translation>
</message>
<message>
<source>Far from all other points, and latitude and longitude look swapped: {lines}.</source>
<translation>Longe de todos os outros pontos, e latitude e longitude parecem trocadas: {lines}.</translation>
</message>
<message>
<source>The longitudes may have the wrong sign.</source>
<translation>As longitudes podem ter o sinal trocado.</translation>
</message>
<message>
<source>If so, change {WEST_POSITIVE}.</source>
<translation>Se assim for, altere {WEST_POSITIVE}.</translation>
</message>
<message>
<source>{share:.0%} of the points are at sea. {cause}</source>
<translation>{share:.0%} dos pontos estão no mar. {cause}</translation>
</message>
<message>
<source>{count:,} of {total:,} places share their coordinates with others of other names.</source>
<translation>{count:,} de {total:,} lugares partilham as coordenadas com outros de nome diferente.</translation>
</message>
<message>
<source>Check that those are the places' own, and not their municipality's.</source>
<translation>Verifique que são as de cada lugar, e não as do seu concelho.</translation>
</message>
<message>
<source>Its {count} blocks of columns are read one under another.</source>
<translation>Os seus {count} blocos de colunas são lidos um por baixo do outro.</translation>
</message>
<message>
<source>If they are not alike, rename their columns.</source>
<translation>Se não são iguais, mude o nome das suas colunas.</translation>
</message>
<message>
<source>A second set of columns, {names}, is not read.</source>
<translation>Um segundo conjunto de colunas, {names}, não é lido.</translation>
</message>
<message>
<source>If it holds more reports, put them under the first.</source>
<translation>Se contém mais observações, ponha-as por baixo das primeiras.</translation>
</message>
<message>
<source>Write ? where a report has no degree.</source>
<translation>Escreva ? onde uma observação não tenha grau.</translation>
</message>
<message>
<source>{count:,} of {total:,} rows have no degree.</source>
<translation>{count:,} de {total:,} linhas não têm grau.</translation>
</message>
<message>
<source>If the degrees are in another column, name it in {INTENSITY_COLUMN}.</source>
<translation>Se os graus estão noutra coluna, indique-a em {INTENSITY_COLUMN}.</translation>
</message>
<message>
<source>If not, rename that column.</source>
<translation>Se não, mude o nome dessa coluna.</translation>
</message>
<message>
<source>'{name}' is in grads, of 400 to the circle.</source>
<translation>'{name}' está em grados, de 400 por círculo.</translation>
</message>
<message>
<source>'{name}' counts from {lon:.4f}.</source>
<translation>'{name}' conta-se a partir de {lon:.4f}.</translation>
</message>
<message>
<source>CRS is projected, but the coordinates look like degrees.</source>
<translation>O SRC é projetado, mas as coordenadas parecem graus.</translation>
</message>
<message>
<source>The coordinates are so small that they are read as kilometres.</source>
<translation>As coordenadas são tão pequenas que são lidas como quilómetros.</translation>
</message>
<message>
<source>If they are metres, check {CRS}.</source>
<translation>Se são metros, verifique {CRS}.</translation>
</message>
<message>
<source>'{name}' gives each row's UTM zone.</source>
<translation>'{name}' dá o fuso UTM de cada linha.</translation>
</message>
<message>
<source>If it does, call it utm_zone; if not, give it another name.</source>
<translation>Se assim for, chame-lhe utm_zone; se não, dê-lhe outro nome.</translation>
</message>
<message>
<source>Going by its name, positive '{name}' is taken as negative.</source>
<translation>Pelo seu nome, um '{name}' positivo é tomado como negativo.</translation>
</message>
<message>
<source>The header has {count} names for {total} fields, so the columns after '{column}' cannot be told apart and are left out.</source>
<translation>O cabeçalho tem {count} nomes para {total} campos, pelo que as colunas depois de '{column}' não se distinguem e são omitidas.</translation>
</message>
<message>
<source>Complete the header to keep them.</source>
<translation>Complete o cabeçalho para as manter.</translation>
</message>
<message>
<source>its fields do not match the header: separate them with tabs</source>
<translation>os seus campos não batem com o cabeçalho: separe-os com tabulações</translation>
</message>
<message>
<source>more fields than names, as if commas were both separator and decimal mark: save the file with semicolons</source>
<translation>mais campos do que nomes, como se a vírgula fosse separador e sinal decimal: guarde o ficheiro com ponto e vírgula</translation>
</message>
<message>
<source>the coordinate '{text}' is not a number</source>
<translation>a coordenada '{text}' não é um número</translation>
</message>
<message>
<source>no place</source>
<translation>sem local</translation>
</message>
<message>
<source>It is over the limit of {max_rows:,} rows.</source>
<translation>Excede o limite de {max_rows:,} linhas.</translation>
</message>
<message>
<source>a comment</source>
<translation>um comentário</translation>
</message>
<message>
<source>both coordinates are zero, which stands for no position</source>
<translation>ambas as coordenadas são zero, o que significa sem posição</translation>
</message>
<message>
<source>Fields beyond the header are left out on lines {long}.</source>
<translation>Os campos além do cabeçalho são omitidos nas linhas {long}.</translation>
</message>
<message>
<source>Format: {format}.</source>
<translation>Formato: {format}.</translation>
</message>
<message>
<source>outside the CRS</source>
<translation>fora do SRC</translation>
</message>
<message>
<source>It has a header and no rows.</source>
<translation>Tem cabeçalho e nenhuma linha.</translation>
</message>
<message>
<source>None of its {count:,} rows can be used. Line {line}: {reason}.</source>
<translation>Nenhuma das suas {count:,} linhas pode ser usada. Linha {line}: {reason}.</translation>
</message>
<message>
<source>It is far too large for a rupture.</source>
<translation>É demasiado grande para ser uma rotura.</translation>
</message>
<message>
<source>Check the file.</source>
<translation>Verifique o ficheiro.</translation>
</message>
<message>
<source>Ring {number} has a corner with no number.</source>
<translation>O anel {number} tem um vértice sem número.</translation>
</message>
<message>
<source>Fill it in.</source>
<translation>Preencha-o.</translation>
</message>
<message>
<source>Ring {number} has fewer than three corners.</source>
<translation>O anel {number} tem menos de três vértices.</translation>
</message>
<message>
<source>Give its top and its bottom.</source>
<translation>Dê o seu topo e a sua base.</translation>
</message>
<message>
<source>Ring {number} is not on the Earth. Corners are longitude, latitude and depth in km; in a text file with latitude first, set {ORDER}.</source>
<translation>O anel {number} não está na Terra. Os vértices são longitude, latitude e profundidade em km; num ficheiro de texto com a latitude primeiro, defina {ORDER}.</translation>
</message>
<message>
<source>It holds a {type}.</source>
<translation>Contém um {type}.</translation>
</message>
<message>
<source>Give it as a layer in {RUPTURES}.</source>
<translation>Dê-o como camada em {RUPTURES}.</translation>
</message>
<message>
<source>It is not a whole rupture.json, of polygons with depths ({error}).</source>
<translation>Não é um rupture.json completo, de polígonos com profundidades ({error}).</translation>
</message>
<message>
<source>Download it again, or give it as a layer in {RUPTURES}.</source>
<translation>Descarregue-o de novo, ou dê-o como camada em {RUPTURES}.</translation>
</message>
<message>
<source>Line {number} is not three numbers.</source>
<translation>A linha {number} não são três números.</translation>
</message>
<message>
<source>Write longitude, latitude and depth in km.</source>
<translation>Escreva longitude, latitude e profundidade em km.</translation>
</message>
<message>
<source>It has no corners.</source>
<translation>Não tem vértices.</translation>
</message>
<message>
<source>Write longitude, latitude and depth on each line.</source>
<translation>Escreva longitude, latitude e profundidade em cada linha.</translation>
</message>
<message>
<source>{name} fits its epicentre with either column first, at {near:.0f} and {far:.0f} km. The nearer is taken.</source>
<translation>{name} condiz com o seu epicentro com qualquer coluna primeiro, a {near:.0f} e {far:.0f} km. Toma-se a mais próxima.</translation>
</message>
<message>
<source>To choose, set {ORDER}.</source>
<translation>Para escolher, defina {ORDER}.</translation>
</message>
<message>
<source>{name} is read as longitude, then latitude, as in ShakeMap 4.</source>
<translation>{name} é lido como longitude e depois latitude, como no ShakeMap 4.</translation>
</message>
<message>
<source>If it is from version 3.5, set {ORDER} to lat_lon.</source>
<translation>Se for da versão 3.5, ponha {ORDER} em lat_lon.</translation>
</message>
<message>
<source>The column '{column}' seems to split the points into {count:,} earthquakes, and they are read as one.</source>
<translation>A coluna '{column}' parece dividir os pontos em {count:,} [count|sismo|sismos], e são lidos como um.</translation>
</message>
<message>
<source>If it does, name it in {EVENT_COLUMN}.</source>
<translation>Se assim for, indique-a em {EVENT_COLUMN}.</translation>
</message>
<message>
<source>an instrument, not an observation</source>
<translation>um instrumento, não uma observação</translation>
</message>
<message>
<source>'{column}' tells instruments from observers.</source>
<translation>'{column}' distingue os instrumentos dos observadores.</translation>
</message>
<message>
<source>flagged as suspect in the file</source>
<translation>assinalado como duvidoso no ficheiro</translation>
</message>
<message>
<source>intensity '{value}' cannot be read: write I to XII as 7, 7.5, VII or VII-VIII (spreadsheets turn 7-8 into a date unless the cell is text)</source>
<translation>a intensidade '{value}' não pode ser lida: escreva de I a XII como 7, 7.5, VII ou VII-VIII (as folhas de cálculo convertem 7-8 em data se a célula não for texto)</translation>
</message>
<message>
<source>{count:,} points are on the scale {name}, which is not of twelve degrees. They have no intensity until you convert them.</source>
<translation>{count:,} [count|ponto|pontos] [count|está|estão] na escala {name}, que não é de doze graus. Não têm intensidade até os converter.</translation>
</message>
<message>
<source>The decimals {names} are those that CFTI uses as codes, and are read as codes.</source>
<translation>Os decimais {names} são os que o CFTI usa como códigos, e são lidos como códigos.</translation>
</message>
<message>
<source>To change that, set {DECIMAL_CODES}.</source>
<translation>Para alterar isso, defina {DECIMAL_CODES}.</translation>
</message>
<message>
<source>The decimals {names} are those that AHEAD uses as codes. They are read as {meaning}.</source>
<translation>Os decimais {names} são os que o AHEAD usa como códigos. São lidos como {meaning}.</translation>
</message>
<message>
<source>AHEAD's codes, not degrees: {codes}.</source>
<translation>Códigos do AHEAD, não graus: {codes}.</translation>
</message>
<message>
<source>{count:,} files have AHEAD's codes, which are not degrees.</source>
<translation>{count:,} [count|ficheiro|ficheiros] [count|tem|têm] códigos do AHEAD, que não são graus.</translation>
</message>
<message>
<source>Degrees such as '{text}' are read as half a degree more (+) or less (−).</source>
<translation>Graus como '{text}' são lidos como meio grau a mais (+) ou a menos (−).</translation>
</message>
<message>
<source>On line {lines}, {columns} differs from that of the earthquake's other rows, which is used.</source>
<translation>Na linha {lines}, {columns} difere do valor das outras linhas do sismo, que é o usado.</translation>
</message>
<message>
<source>Check that cell.</source>
<translation>Verifique essa célula.</translation>
</message>
<message>
<source>'{column}' is read as a latitude and then a longitude.</source>
<translation>'{column}' é lida como uma latitude e depois uma longitude.</translation>
</message>
<message>
<source>If it is the other way round, call it lon_lat.</source>
<translation>Se for ao contrário, chame-lhe lon_lat.</translation>
</message>
<message>
<source>That is no EMSC id. They look like 20170919_0000091.</source>
<translation>Não é um id do EMSC. São como 20170919_0000091.</translation>
</message>
<message>
<source>Its origin is left out. {error}</source>
<translation>A sua origem é omitida. {error}</translation>
</message>
<message>
<source>Intensities as corrected by Bossu et al. (2016).</source>
<translation>Intensidades corrigidas segundo Bossu et al. (2016).</translation>
</message>
<message>
<source>None of its testimonies has an intensity.</source>
<translation>Nenhum dos seus testemunhos tem intensidade.</translation>
</message>
<message>
<source>{count:,} witnesses are averaged in {total:,} cells of {cell_km:g} km.</source>
<translation>Faz-se a média de {count:,} testemunhas em {total:,} [total|célula|células] de {cell_km:g} km.</translation>
</message>
<message>
<source>{count:,} witnesses have no intensity.</source>
<translation>{count:,} testemunhas não têm intensidade.</translation>
</message>
<message>
<source>The reply is not QuakeML.</source>
<translation>A resposta não é QuakeML.</translation>
</message>
<message>
<source>Try again later.</source>
<translation>Tente mais tarde.</translation>
</message>
<message>
<source>The service has no intensity points for it.</source>
<translation>O serviço não tem pontos de intensidade dele.</translation>
</message>
<message>
<source>'{text}' is no date from the year 1000.</source>
<translation>'{text}' não é uma data desde o ano 1000.</translation>
</message>
<message>
<source>Write 1755, 1755-11 or 1755-11-01.</source>
<translation>Escreva 1755, 1755-11 ou 1755-11-01.</translation>
</message>
<message>
<source>The service repeats a page, so the list would be cut short.</source>
<translation>O serviço repete uma página, pelo que a lista ficaria incompleta.</translation>
</message>
<message>
<source>Narrow the search.</source>
<translation>Restrinja a pesquisa.</translation>
</message>
<message>
<source>The reply is cut short, or not what was asked for.</source>
<translation>A resposta está incompleta ou não é o que foi pedido.</translation>
</message>
<message>
<source>Cannot import the reply. {error}</source>
<translation>Não é possível importar a resposta. {error}</translation>
</message>
<message>
<source>The USGS has no Did You Feel It? points for it.</source>
<translation>O USGS não tem pontos do Did You Feel It? dele.</translation>
</message>
<message>
<source>Its rupture is left out. {error}</source>
<translation>A sua rotura é omitida. {error}</translation>
</message>
<message>
<source>{name} arrived cut short or changed.</source>
<translation>{name} chegou incompleto ou alterado.</translation>
</message>
<message>
<source>Try again.</source>
<translation>Tente de novo.</translation>
</message>
<message>
<source>There are too few points: Boxer takes 3 within 1.5 degrees of the strongest.</source>
<translation>Há pontos a menos: o Boxer precisa de 3 a menos de 1,5 graus do mais forte.</translation>
</message>
<message>
<source>The depth is mostly the prior, {low:g} to {high:g} km: the intensities say little of it.</source>
<translation>A profundidade é sobretudo a a priori, de {low:g} a {high:g} km: as intensidades dizem pouco dela.</translation>
</message>
<message>
<source>The depth presses on a limit of {low:g} to {high:g} km, so it may lie beyond.</source>
<translation>A profundidade encosta a um limite de {low:g} a {high:g} km, pelo que pode estar além dele.</translation>
</message>
<message>
<source>The least depth must be above 0 and below the greatest.</source>
<translation>A profundidade mínima tem de ser maior que 0 e menor que a máxima.</translation>
</message>
<message>
<source>Check both.</source>
<translation>Verifique ambas.</translation>
</message>
<message>
<source>There are too few points: a depth takes two different degrees.</source>
<translation>Há pontos a menos: uma profundidade exige dois graus diferentes.</translation>
</message>
<message>
<source>The law '{law}' cannot give a depth.</source>
<translation>A lei '{law}' não pode dar uma profundidade.</translation>
</message>
<message>
<source>Choose laws of magnitude and of hypocentral distance.</source>
<translation>Escolha leis de magnitude e de distância hipocentral.</translation>
</message>
<message>
<source>'{value}' is no {role}</source>
<translation>'{value}' não serve como {role}</translation>
</message>
<message>
<source>its bottom is not below its top</source>
<translation>a sua base não está abaixo do topo</translation>
</message>
<message>
<source>{count:,} [count|report|reports] from where the law gives no shaking [count|has|have] no part in the verdict.</source>
<translation>Observações de onde a lei não prevê abalo, que não contam para o veredicto: {count:,}.</translation>
</message>
<message>
<source>The verdict depends on the {count:,} places within {km:g} km of an edge: counted on the other side, they make it '{verdict}'.</source>
<translation>O veredicto depende das {count:,} localidades a menos de {km:g} km de um bordo: contadas do outro lado, tornam-no '{verdict}'.</translation>
</message>
<message>
<source>To choose, set {EDGE_KM}.</source>
<translation>Para escolher, defina {EDGE_KM}.</translation>
</message>
<message>
<source>{BAND_STEP} {step:g} gives {count:,} bands.</source>
<translation>{BAND_STEP} {step:g} dá {count:,} faixas.</translation>
</message>
<message>
<source>Raise it.</source>
<translation>Aumente-o.</translation>
</message>
<message>
<source>amplifies</source>
<translation>amplifica</translation>
</message>
<message>
<source>attenuates</source>
<translation>atenua</translation>
</message>
<message>
<source>cannot tell</source>
<translation>não se sabe</translation>
</message>
<message>
<source>the effect of the ground cannot be told from that of distance</source>
<translation>o efeito do terreno não se distingue do da distância</translation>
</message>
<message>
<source>The data cannot tell whether the basins amplify: {reason}.</source>
<translation>Os dados não permitem saber se as bacias amplificam: {reason}.</translation>
</message>
<message>
<source>{contrast:+.2f} degrees against the ground outside (95 % interval {low:+.2f} to {high:+.2f})</source>
<translation>{contrast:+.2f} graus face ao terreno exterior (intervalo de 95 %: {low:+.2f} a {high:+.2f})</translation>
</message>
<message>
<source>No basin effect is found: taken together, the basins differ by {figures}. An effect of {least:.2f} degrees or more would have been seen.</source>
<translation>Não se encontra efeito de bacia: em conjunto, as bacias diferem em {figures}. Ter-se-ia visto um efeito de {least:.2f} graus ou mais.</translation>
</message>
<message>
<source>The basins amplify: taken together, they differ by {figures}.</source>
<translation>As bacias amplificam: em conjunto, diferem em {figures}.</translation>
</message>
<message>
<source>The basins shake less than their surroundings: they differ by {figures}.</source>
<translation>As bacias tremem menos do que os arredores: diferem em {figures}.</translation>
</message>
<message>
<source>no point lies outside the basins</source>
<translation>nenhum ponto fica fora das bacias</translation>
</message>
<message>
<source>no point lies inside the basins</source>
<translation>nenhum ponto fica dentro das bacias</translation>
</message>
<message>
<source>the law is held at an end of the scale at {held:.0%} of the sites, so does not suit</source>
<translation>a lei encosta a um extremo da escala em {held:.0%} dos sítios, pelo que não é adequada</translation>
</message>
<message>
<source>there are too few sites, {within:,} inside and {beyond:,} outside</source>
<translation>há sítios a menos, {within:,} dentro e {beyond:,} fora</translation>
</message>
<message>
<source>{like_distance}, since hardly any site outside is as near or as far</source>
<translation>{like_distance}, pois quase nenhum sítio exterior está tão perto ou tão longe</translation>
</message>
<message>
<source>one of {among:,} basins could differ this much by chance</source>
<translation>uma entre {among:,} [among|bacia|bacias] poderia diferir tanto por acaso</translation>
</message>
<message>
<source>only an effect of {least:.1f} degrees or more would be seen</source>
<translation>só se veria um efeito de {least:.1f} graus ou mais</translation>
</message>
<message>
<source>an effect of {end:+.2f} degrees is within the interval</source>
<translation>um efeito de {end:+.2f} graus cabe no intervalo</translation>
</message>
<message>
<source>That variogram makes the surface swing from {low:.3g} to {high:.3g}, far beyond the data.</source>
<translation>Esse variograma faz a superfície oscilar de {low:.3g} a {high:.3g}, muito além dos dados.</translation>
</message>
<message>
<source>Raise {NUGGET}, or leave it empty.</source>
<translation>Aumente {NUGGET} ou deixe-o em branco.</translation>
</message>
<message>
<source>The map shows this misfit of the law as if it were ground.</source>
<translation>O mapa mostra este desajuste da lei como se fosse terreno.</translation>
</message>
<message>
<source>Tick {REMOVE_TREND}.</source>
<translation>Marque {REMOVE_TREND}.</translation>
</message>
<message>
<source>The residuals have a trend, of {span:.1f} degrees, with distance or between earthquakes. {advice}</source>
<translation>Os resíduos têm uma deriva, de {span:.1f} graus, com a distância ou entre sismos. {advice}</translation>
</message>
<message>
<source>The residuals are off by {level:+.1f} as a whole. {advice}</source>
<translation>Os resíduos desviam-se {level:+.1f} no conjunto. {advice}</translation>
</message>
<message>
<source>The surface predicts a report left out no better than the plain mean does, so its pattern may be noise.</source>
<translation>A superfície não prevê uma observação excluída melhor do que a simples média, pelo que o seu padrão pode ser ruído.</translation>
</message>
<message>
<source>With only {sites} points the variogram, and so every error, is uncertain.</source>
<translation>Com apenas {sites} pontos, o variograma, e com ele todos os erros, é incerto.</translation>
</message>
<message>
<source>The values show almost no spatial correlation: kriging gives a flat surface.</source>
<translation>Os valores quase não mostram correlação espacial: a krigagem dá uma superfície plana.</translation>
</message>
<message>
<source>The basin drift needs points both inside and outside {BASINS}; it is left out.</source>
<translation>A deriva de bacia precisa de pontos dentro e fora de {BASINS}; é omitida.</translation>
</message>
<message>
<source>Stray sites beyond the map: {far:,}. They are used; {EXTENT} shows them.</source>
<translation>Sítios isolados fora do mapa: {far:,}. São usados; {EXTENT} mostra-os.</translation>
</message>
<message>
<source>The whole surface is blank: no cell is near a point.</source>
<translation>Toda a superfície está em branco: nenhuma célula está perto de um ponto.</translation>
</message>
<message>
<source>Check {EXTENT} and {CELL_KM}.</source>
<translation>Verifique {EXTENT} e {CELL_KM}.</translation>
</message>
<message>
<source>Too few points in the swath have differing slopes for a correlation.</source>
<translation>Há no corredor pontos a menos com declives diferentes para uma correlação.</translation>
</message>
<message>
<source>r = {pearson:+.2f}, Spearman {spearman:+.2f}, p = {p_value:.3f}</source>
<translation>r = {pearson:+.2f}; Spearman {spearman:+.2f}; p = {p_value:.3f}</translation>
</message>
<message>
<source>The residuals show no clear correlation with slope ({figures}).</source>
<translation>Os resíduos não mostram correlação clara com o declive ({figures}).</translation>
</message>
<message>
<source>The residuals are higher on flatter ground ({figures}).</source>
<translation>Os resíduos são maiores em terreno mais plano ({figures}).</translation>
</message>
<message>
<source>The residuals are higher on steeper ground ({figures}).</source>
<translation>Os resíduos são maiores em terreno mais íngreme ({figures}).</translation>
</message>
<message>
<source>{LINE} has no length.</source>
<translation>{LINE} não tem comprimento.</translation>
</message>
<message>
<source>Draw it across the area of interest.</source>
<translation>Trace-a através da área de interesse.</translation>
</message>
<message>
<source>No point lies in the swath; the nearest is {min:.1f} km from the line.</source>
<translation>Nenhum ponto fica no corredor; o mais próximo está a {min:.1f} km da linha.</translation>
</message>
<message>
<source>Widen {SWATH_KM}, or move {LINE}.</source>
<translation>Alargue {SWATH_KM} ou mova {LINE}.</translation>
</message>
<message>
<source>At {clipped:,} of {count:,} points the law reaches an end of the scale, and the prediction is held at I or XII.</source>
<translation>Em {clipped:,} de {count:,} pontos a lei chega a um extremo da escala, e a previsão fica em I ou XII.</translation>
</message>
<message>
<source>Check that it suits these earthquakes.</source>
<translation>Verifique se é adequada a estes sismos.</translation>
</message>
<message>
<source>{single:,} events have one point, whose residual is therefore zero.</source>
<translation>{single:,} [single|evento|eventos] [single|tem|têm] um só ponto, cujo resíduo é por isso zero.</translation>
</message>
<message>
<source>Site terms need the residuals of several earthquakes, and there is only one.</source>
<translation>Os termos de sítio exigem resíduos de vários sismos, e só há um.</translation>
</message>
<message>
<source>Set {EVENT_FIELD}; for one earthquake, use {tool[interpolateresiduals]}.</source>
<translation>Defina {EVENT_FIELD}; para um sismo, use {tool[interpolateresiduals]}.</translation>
</message>
<message>
<source>Too few sites were reported in more than one earthquake to tell site terms from noise.</source>
<translation>Há sítios a menos com dados de mais de um sismo para distinguir os seus termos do ruído.</translation>
</message>
<message>
<source>Raise {SITE_KM}, give {SITE_FIELD} or {BASINS}, or add earthquakes.</source>
<translation>Aumente {SITE_KM}, dê {SITE_FIELD} ou {BASINS}, ou acrescente sismos.</translation>
</message>
<message>
<source>No point lies outside {BASINS}, so there is nothing to compare.</source>
<translation>Nenhum ponto fica fora de {BASINS}, pelo que não há com que comparar.</translation>
</message>
<message>
<source>Isoseismal {degree} is closed across a gap of {gap:.3g} km.</source>
<translation>A isossista {degree} é fechada sobre uma abertura de {gap:.3g} km.</translation>
</message>
<message>
<source>{area:.0%} of the ground inside {degree} is a hole that no higher degree fills, and is not counted.</source>
<translation>{area:.0%} do terreno dentro de {degree} é um buraco que nenhum grau maior preenche, e não é contado.</translation>
</message>
<message>
<source>Isoseismal {degree} covers under a quarter of the circle, so it has no radius.</source>
<translation>A isossista {degree} cobre menos de um quarto do círculo, pelo que não tem raio.</translation>
</message>
<message>
<source>Isoseismal {degree} is open, and is measured on the {share:.0%} of the circle that it covers.</source>
<translation>A isossista {degree} é aberta, e é medida nos {share:.0%} do círculo que cobre.</translation>
</message>
<message>
<source>Isoseismal {degree} encloses no ground, so it has no radius.</source>
<translation>A isossista {degree} não encerra terreno, pelo que não tem raio.</translation>
</message>
<message>
<source>Isoseismal {degree} is an open line (its ends are {gap:.3g} km apart), so it has no radius.</source>
<translation>A isossista {degree} é uma linha aberta (as pontas distam {gap:.3g} km), pelo que não tem raio.</translation>
</message>
<message>
<source>{count} classified events are too few to draw regions: choosing a bandwidth takes {fewest_events}.</source>
<translation>{count} eventos classificados são poucos para traçar regiões: escolher uma largura de banda exige {fewest_events}.</translation>
</message>
<message>
<source>Give {ZONES} or {BANDWIDTH_KM}.</source>
<translation>Dê {ZONES} ou {BANDWIDTH_KM}.</translation>
</message>
<message>
<source>{count:,} of {total:,} rows have an Mw. {citation}.</source>
<translation>{count:,} de {total:,} linhas têm Mw. {citation}.</translation>
</message>
<message>
<source>No Mw for {rows}: {note}.</source>
<translation>Sem Mw para {rows}: {note}.</translation>
</message>
<message>
<source>Cannot download {keys}. {error}</source>
<translation>Não é possível descarregar {keys}. {error}</translation>
</message>
<message>
<source>{layer} comes from {others}.</source>
<translation>{layer} vem de {others}.</translation>
</message>
<message>
<source>Set {SERVICE} to that.</source>
<translation>Ponha isso em {SERVICE}.</translation>
</message>
<message>
<source>{layer} has no id in {rows}.</source>
<translation>{layer} não tem id em {rows}.</translation>
</message>
<message>
<source>Give earthquakes in {EVENTS}, or their ids in {EVENT_ID}.</source>
<translation>Dê sismos em {EVENTS}, ou os seus id em {EVENT_ID}.</translation>
</message>
<message>
<source>{START} is after {END}.</source>
<translation>{START} é posterior a {END}.</translation>
</message>
<message>
<source>Swap them.</source>
<translation>Troque-os.</translation>
</message>
<message>
<source>{count:,} earthquakes have intensities.</source>
<translation>{count:,} [count|sismo|sismos] [count|tem|têm] intensidades.</translation>
</message>
<message>
<source>{title} lists no such earthquake.</source>
<translation>{title} não lista nenhum sismo assim.</translation>
</message>
<message>
<source>Widen the search.</source>
<translation>Alargue a pesquisa.</translation>
</message>
<message>
<source>Give a rupture file in {INPUT}, or a {FOLDER} that holds some.</source>
<translation>Dê um ficheiro de rotura em {INPUT}, ou em {FOLDER} uma pasta que os contenha.</translation>
</message>
<message>
<source>{EVENT_ID} names one earthquake, and there are {count} files.</source>
<translation>{EVENT_ID} indica um sismo, e há {count} [count|ficheiro|ficheiros].</translation>
</message>
<message>
<source>None of the {count} files is a rupture. The log says why.</source>
<translation>Nenhum dos {count} ficheiros é uma rotura. O registo diz porquê.</translation>
</message>
<message>
<source>Name a law in {LAW} or {LAW_FILE}, or give {ZONES}; one of them.</source>
<translation>Indique uma lei em {LAW} ou {LAW_FILE}, ou dê {ZONES}; só uma das coisas.</translation>
</message>
<message>
<source>I0 is taken from the engine's Mw through mb, by Johnston (1996) and López Casado et al. (2000).</source>
<translation>I0 é obtida da Mw do motor através de mb, segundo Johnston (1996) e López Casado et al. (2000).</translation>
</message>
<message>
<source>To use another relation, see the folder's README.md.</source>
<translation>Para usar outra relação, veja o README.md da pasta.</translation>
</message>
<message>
<source>A rupture's size follows from a magnitude.</source>
<translation>O tamanho de uma rotura deduz-se de uma magnitude.</translation>
</message>
<message>
<source>For I0, choose another {DISTANCE}.</source>
<translation>Para I0, altere {DISTANCE}.</translation>
</message>
<message>
<source>σ = {sigma:.3f}; leave-one-event-out rms = {cv_rmse:.3f}.</source>
<translation>σ = {sigma:.3f}; rms excluindo cada evento = {cv_rmse:.3f}.</translation>
</message>
<message>
<source>There is no region '{wanted}'.</source>
<translation>Não há região '{wanted}'.</translation>
</message>
<message>
<source>Set {REGION} to one of {sets}.</source>
<translation>Ponha em {REGION} uma de {sets}.</translation>
</message>
<message>
<source>Region {name}: {warning}</source>
<translation>Região {name}: {warning}</translation>
</message>
<message>
<source>There are too few records to fit γ: some earthquakes must be recorded at several distances at one frequency.</source>
<translation>Há registos a menos para ajustar γ: alguns sismos têm de ser registados a várias distâncias numa frequência.</translation>
</message>
<message>
<source>Check {EVENT_FIELD}, or add records.</source>
<translation>Verifique {EVENT_FIELD} ou acrescente registos.</translation>
</message>
<message>
<source>{OUTPUT_LAW} is not written, since region {wanted} has no PSA relation.</source>
<translation>Não se escreve {OUTPUT_LAW}, pois a região {wanted} não tem relação de PSA.</translation>
</message>
<message>
<source>no positive {lower}</source>
<translation>{lower} sem valor positivo</translation>
</message>
<message>
<source>no event</source>
<translation>evento em falta</translation>
</message>
<message>
<source>{OUTPUT} is written as PDF or PNG, or SVG or TIFF.</source>
<translation>{OUTPUT} é escrito como PDF ou PNG, ou SVG ou TIFF.</translation>
</message>
<message>
<source>End its name in .pdf, .png, .svg or .tif.</source>
<translation>Termine o nome em .pdf, .png, .svg ou .tif.</translation>
</message>
<message>
<source>The laws take different kinds of size, or give different quantities.</source>
<translation>Umas leis tomam uma magnitude e outras I0, ou dão grandezas diferentes.</translation>
</message>
<message>
<source>Plot one kind at a time.</source>
<translation>Represente um tipo de cada vez.</translation>
</message>
<message>
<source>Give {POINTS} or {RADII}; not both.</source>
<translation>Dê {POINTS} ou {RADII}; não ambos.</translation>
</message>
<message>
<source>{SIZES} takes at most {most}.</source>
<translation>{SIZES} aceita no máximo {most}.</translation>
</message>
<message>
<source>Radii go with laws of I0.</source>
<translation>Os raios vão com leis de I0.</translation>
</message>
<message>
<source>Choose those in {LAWS}.</source>
<translation>Escolha-as em {LAWS}.</translation>
</message>
<message>
<source>no I0</source>
<translation>I0 em falta</translation>
</message>
<message>
<source>no radii</source>
<translation>raios em falta</translation>
</message>
<message>
<source>{law}: rms {rms:.3f}, bias {bias:+.3f}</source>
<translation>{law}: rms {rms:.3f}, viés {bias:+.3f}</translation>
</message>
<message>
<source>Some of the laws take a magnitude and some I0.</source>
<translation>Umas leis tomam uma magnitude e outras I0.</translation>
</message>
<message>
<source>Give the magnitude in {EVENTS_SIZE_FIELD} and I0 in {EVENTS_I0_FIELD}, or rank one kind at a time.</source>
<translation>Dê a magnitude em {EVENTS_SIZE_FIELD} e I0 em {EVENTS_I0_FIELD}, ou ordene um tipo de cada vez.</translation>
</message>
<message>
<source>No earthquake has both a magnitude and I0.</source>
<translation>Nenhum sismo tem ao mesmo tempo magnitude e I0.</translation>
</message>
<message>
<source>Rank one kind at a time.</source>
<translation>Ordene um tipo de cada vez.</translation>
</message>
<message>
<source>{CORRECTIONS} are in degrees, and the law gives PSA.</source>
<translation>{CORRECTIONS} estão em graus, e a lei dá PSA.</translation>
</message>
<message>
<source>Leave them out.</source>
<translation>Omita-as.</translation>
</message>
<message>
<source>{THRESHOLD} is {threshold:g}.</source>
<translation>{THRESHOLD} é {threshold:g}.</translation>
</message>
<message>
<source>Give a degree from 1 to 12.</source>
<translation>Dê um grau de 1 a 12.</translation>
</message>
<message>
<source>The prediction reaches none of the levels, so there are no isoseismals.</source>
<translation>A previsão não atinge nenhum nível, pelo que não há isossistas.</translation>
</message>
<message>
<source>Level {max:g} reaches beyond {farthest_km:,.0f} km and is not drawn.</source>
<translation>O nível {max:g} vai além de {farthest_km:,.0f} km e não é desenhado.</translation>
</message>
<message>
<source>Laws that suit and use depth: {names}.</source>
<translation>Leis adequadas que usam a profundidade: {names}.</translation>
</message>
<message>
<source>{WEIGHTS} needs {count} positive numbers, one for each law or file.</source>
<translation>{WEIGHTS} precisa de {count} números positivos, um por lei ou ficheiro.</translation>
</message>
<message>
<source>These lack a date, a place or a magnitude, and are not exported: {names}.</source>
<translation>A estes falta a data, o lugar ou a magnitude, e não são exportados: {names}.</translation>
</message>
<message>
<source>{INSTRUMENTAL} cannot be evaluated: {cause}</source>
<translation>{INSTRUMENTAL} não se consegue avaliar: {cause}</translation>
</message>
<message>
<source>Check it against the fields of {EVENTS}.</source>
<translation>Confira-a com os campos de {EVENTS}.</translation>
</message>
<message>
<source>A length follows from a magnitude, and '{id}' takes I0.</source>
<translation>Um comprimento deduz-se de uma magnitude, e '{id}' toma I0.</translation>
</message>
<message>
<source>The intensities give no azimuth.</source>
<translation>As intensidades não dão azimute.</translation>
</message>
<message>
<source>The azimuth is not significant (p = {p_value:.2f}).</source>
<translation>O azimute não é significativo (p = {p_value:.2f}).</translation>
</message>
<message>
<source>These cannot be drawn, and are skipped: {skipped}.</source>
<translation>Estas não podem ser desenhadas, e são ignoradas: {skipped}.</translation>
</message>
<message>
<source>{LAYERS} has no layer with a geometry.</source>
<translation>{LAYERS} não tem nenhuma camada com geometria.</translation>
</message>
<message>
<source>Choose those to draw.</source>
<translation>Escolha as que desenhar.</translation>
</message>
<message>
<source>no group</source>
<translation>grupo em falta</translation>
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
<translation>Nenhum grupo pode ser ajustado. {reasons}</translation>
</message>
<message>
<source>Merge groups.</source>
<translation>Junte grupos.</translation>
</message>
<message>
<source>{DEM} has no value anywhere along {LINE}.</source>
<translation>{DEM} não tem valor em nenhum ponto de {LINE}.</translation>
</message>
<message>
<source>Check their extents and CRSs.</source>
<translation>Verifique as suas extensões e SRC.</translation>
</message>
<message>
<source>{DEM} gives no slope at {missing:,} of {count:,} points.</source>
<translation>{DEM} não dá declive em {missing:,} de {count:,} pontos.</translation>
</message>
<message>
<source>{count:,} of {total:,} points are in the swath.</source>
<translation>{count:,} de {total:,} pontos estão no corredor.</translation>
</message>
<message>
<source>{layer} has {count} separate lines.</source>
<translation>{layer} tem {count} linhas separadas.</translation>
</message>
<message>
<source>no site</source>
<translation>sítio em falta</translation>
</message>
<message>
<source>{known:,} of {count:,} have a term. One report scatters by {noise:.2f}.</source>
<translation>{known:,} de {count:,} têm termo. Uma observação tem dispersão de {noise:.2f}.</translation>
</message>
<message>
<source>{OUTPUT} is inside {FOLDER}, and would be read as data.</source>
<translation>{OUTPUT} está dentro de {FOLDER}, e seria lida como dados.</translation>
</message>
<message>
<source>Choose another.</source>
<translation>Escolha outra.</translation>
</message>
<message>
<source>the study</source>
<translation>o estudo</translation>
</message>
<message>
<source>There is not enough memory.</source>
<translation>Não há memória suficiente.</translation>
</message>
<message>
<source>Use fewer points. Or raise {CELL_KM}.</source>
<translation>Use menos pontos. Ou aumente {CELL_KM}.</translation>
</message>
<message>
<source>auto: the law that suits each earthquake's place, size and data</source>
<translation>auto: a lei adequada ao lugar, magnitude e dados de cada sismo</translation>
</message>
<message>
<source>{EXTENT} is empty, or not on the Earth.</source>
<translation>{EXTENT} está vazia ou não está na Terra.</translation>
</message>
<message>
<source>Write it as WEST,EAST,SOUTH,NORTH [EPSG:4326].</source>
<translation>Escreva-a como OESTE,ESTE,SUL,NORTE [EPSG:4326].</translation>
</message>
<message>
<source>Cannot open the layer of {name}.</source>
<translation>Não é possível abrir a camada de {name}.</translation>
</message>
<message>
<source>{layer} has no field 'term'.</source>
<translation>{layer} não tem o campo 'term'.</translation>
</message>
<message>
<source>Use the output of {tool[sitecorrections]}.</source>
<translation>Use a saída de {tool[sitecorrections]}.</translation>
</message>
<message>
<source>no term</source>
<translation>termo em falta</translation>
</message>
<message>
<source>{EPICENTRE} is not on the Earth.</source>
<translation>{EPICENTRE} não está na Terra.</translation>
</message>
<message>
<source>Write it as LON,LAT [EPSG:4326].</source>
<translation>Escreva-o como LON,LAT [EPSG:4326].</translation>
</message>
<message>
<source>{EPICENTRE} looks like degrees, and is read in the units of {authid}.</source>
<translation>{EPICENTRE} parece estar em graus, e é lido nas unidades de {authid}.</translation>
</message>
<message>
<source>If it is longitude and latitude, add [EPSG:4326] after it.</source>
<translation>Se for longitude e latitude, acrescente [EPSG:4326] a seguir.</translation>
</message>
<message>
<source>Epicentre: longitude {lon:.4f}, latitude {lat:.4f}.</source>
<translation>Epicentro: longitude {lon:.4f}, latitude {lat:.4f}.</translation>
</message>
<message>
<source>Give a file in {INPUT}, or a folder in {FOLDER}.</source>
<translation>Dê um ficheiro em {INPUT}, ou uma pasta em {FOLDER}.</translation>
</message>
<message>
<source>Cannot open {missing}: there is no such file.</source>
<translation>Não é possível abrir {missing}: esse ficheiro não existe.</translation>
</message>
<message>
<source>CRS '{value}' is not known.</source>
<translation>O SRC '{value}' é desconhecido.</translation>
</message>
<message>
<source>Write it as EPSG:3763.</source>
<translation>Escreva-o como EPSG:3763.</translation>
</message>
<message>
<source>Law: {law} ({name}), whose size is {size}.</source>
<translation>Lei: {law} ({name}), cuja magnitude é {size}.</translation>
</message>
<message>
<source>Expected counts allow for nothing below degree {least:g} being in the data.</source>
<translation>As contagens esperadas têm em conta que os dados não descem do grau {least:g}.</translation>
</message>
<message>
<source>No classified earthquake is near {lon:.2f}, {lat:.2f}, so the nearest region's weights are used there.</source>
<translation>Não há nenhum sismo classificado perto de {lon:.2f}, {lat:.2f}, pelo que aí se usam os pesos da região mais próxima.</translation>
</message>
<message>
<source>The epicentre {ids} at {lon:.2f}, {lat:.2f} lies in no zone of {layer}.</source>
<translation>O epicentro {ids} em {lon:.2f}; {lat:.2f} não fica em nenhuma zona de {layer}.</translation>
</message>
<message>
<source>Extend a zone, or leave {ZONES} empty and choose a {LAW}.</source>
<translation>Alargue uma zona, ou deixe {ZONES} em branco e escolha uma {LAW}.</translation>
</message>
<message>
<source>Weights from very high to very low, at the first epicentre: {weights}.</source>
<translation>Pesos de muito alta a muito baixa, no primeiro epicentro: {weights}.</translation>
</message>
<message>
<source>{layer} lacks p_vhigh to p_vlow.</source>
<translation>A {layer} faltam de p_vhigh a p_vlow.</translation>
</message>
<message>
<source>Use the output of {tool[regionalise]}.</source>
<translation>Use a saída de {tool[regionalise]}.</translation>
</message>
<message>
<source>{layer} has no usable weights in {rows}.</source>
<translation>{layer} não tem pesos utilizáveis em {rows}.</translation>
</message>
<message>
<source>Fill them in.</source>
<translation>Preencha-os.</translation>
</message>
<message>
<source>It is an archive, not an XLSX or ODS workbook.</source>
<translation>É um arquivo, não um livro XLSX ou ODS.</translation>
</message>
<message>
<source>It cannot be read as {driver} ({error}).</source>
<translation>Não pode ser lido como {driver} ({error}).</translation>
</message>
<message>
<source>{name} declares the unit '{unit}', which is not known, and is read as metres.</source>
<translation>{name} declara a unidade '{unit}', que é desconhecida, e é lido em metros.</translation>
</message>
<message>
<source>{name} declares its heights in {unit}; they are converted to metres.</source>
<translation>{name} declara as suas altitudes em {unit}; são convertidas em metros.</translation>
</message>
<message>
<source>{name} is not a raster that can be read.</source>
<translation>{name} não é um raster legível.</translation>
</message>
<message>
<source>Choose one, such as a GeoTIFF.</source>
<translation>Escolha um, como um GeoTIFF.</translation>
</message>
<message>
<source>{name} ('{title}') has no CRS, so it is taken as WGS84.</source>
<translation>{name} ('{title}') não tem SRC, pelo que é tomado como WGS84.</translation>
</message>
<message>
<source>{name} ('{title}') does not lie on the Earth.</source>
<translation>{name} ('{title}') não está na Terra.</translation>
</message>
<message>
<source>Give the units in {BASINS} or in {UNITS}; not both.</source>
<translation>Dê as unidades em {BASINS} ou em {UNITS}; não em ambos.</translation>
</message>
<message>
<source>{UNITS} is not a raster file that can be read.</source>
<translation>{UNITS} não é um ficheiro raster legível.</translation>
</message>
<message>
<source>The raster's legend has no column '{name}'.</source>
<translation>A legenda do raster não tem a coluna '{name}'.</translation>
</message>
<message>
<source>Leave {UNIT_FIELD} empty, or name one of: {columns}.</source>
<translation>Deixe {UNIT_FIELD} em branco, ou indique uma de: {columns}.</translation>
</message>
<message>
<source>Give a number from {minimum:g} to {maximum:g}.</source>
<translation>Dê um número de {minimum:g} a {maximum:g}.</translation>
</message>
<message>
<source>{name} is '{text}'.</source>
<translation>{name} é '{text}'.</translation>
</message>
<message>
<source>Give numbers with commas between: 0.1, 0.2.</source>
<translation>Dê números separados por vírgulas: 0.1, 0.2.</translation>
</message>
<message>
<source>{name} is read as two numbers, {first} and {second}.</source>
<translation>{name} é lido como dois números, {first} e {second}.</translation>
</message>
<message>
<source>For one number, write {first}.{second}.</source>
<translation>Para um só número, escreva {first}.{second}.</translation>
</message>
<message>
<source>The raster of units, '{name}', does not meet the points.</source>
<translation>O raster de unidades, '{name}', não toca os pontos.</translation>
</message>
<message>
<source>The raster '{name}' does not hold classes as whole numbers.</source>
<translation>O raster '{name}' não contém classes como números inteiros.</translation>
</message>
<message>
<source>If it is a quantity, give it in {COVARIATE}.</source>
<translation>Se for uma grandeza contínua, dê-o em {COVARIATE}.</translation>
</message>
<message>
<source>a custom CRS</source>
<translation>um SRC personalizado</translation>
</message>
<message>
<source>QGIS cannot transform between {source} and {target}.</source>
<translation>O QGIS não consegue transformar entre {source} e {target}.</translation>
</message>
<message>
<source>Give the layer a CRS on Earth.</source>
<translation>Dê à camada um SRC terrestre.</translation>
</message>
<message>
<source>{name} would replace {file}, and with it {present}.</source>
<translation>{name} substituiria {file}, e com ele {present}.</translation>
</message>
<message>
<source>Choose a new file.</source>
<translation>Escolha um ficheiro novo.</translation>
</message>
<message>
<source>{name} would replace the table '{stem}' of {file}.</source>
<translation>{name} substituiria a tabela '{stem}' de {file}.</translation>
</message>
<message>
<source>Name a table, as in {title}|layername={lower}.</source>
<translation>Indique uma tabela, como em {title}|layername={lower}.</translation>
</message>
<message>
<source>an input</source>
<translation>uma entrada</translation>
</message>
<message>
<source>{name} names a table, which needs a GeoPackage and no quotes.</source>
<translation>{name} indica uma tabela, o que exige um GeoPackage e não admite aspas.</translation>
</message>
<message>
<source>{name} would overwrite {what}, {file}.</source>
<translation>{name} escreveria por cima de {what}, {file}.</translation>
</message>
<message>
<source>Choose another file.</source>
<translation>Escolha outro ficheiro.</translation>
</message>
<message>
<source>{name} is written as a GeoTIFF.</source>
<translation>{name} é escrito como GeoTIFF.</translation>
</message>
<message>
<source>End its name, {path}, in .tif.</source>
<translation>Termine o nome, {path}, em .tif.</translation>
</message>
<message>
<source>{label} says that it has {total:,} features, and gave only {count:,}.</source>
<translation>{label} diz ter {total:,} elementos, e só deu {count:,}.</translation>
</message>
<message>
<source>A web service may limit or break off its reply: download the data.</source>
<translation>Um serviço web pode limitar ou interromper a resposta: descarregue os dados.</translation>
</message>
<message>
<source>{layer} is a table with no geometry.</source>
<translation>{layer} é uma tabela sem geometria.</translation>
</message>
<message>
<source>Import its file with {tool[importintensities]} or {tool[importevents]} first.</source>
<translation>Importe primeiro o seu ficheiro com {tool[importintensities]} ou {tool[importevents]}.</translation>
</message>
<message>
<source>{layer} has no CRS, so it is taken as WGS84 longitude and latitude.</source>
<translation>{layer} não tem SRC, pelo que é tomada como longitude e latitude WGS84.</translation>
</message>
<message>
<source>No feature of {layer} has a position on the Earth.</source>
<translation>Nenhum elemento de {layer} tem posição na Terra.</translation>
</message>
<message>
<source>No feature of {layer} lies on the Earth.</source>
<translation>Nenhum elemento de {layer} está na Terra.</translation>
</message>
<message>
<source>{layer} has no usable geometry in {rows}.</source>
<translation>{layer} não tem geometria utilizável em {rows}.</translation>
</message>
<message>
<source>The file of {option} has several layers; those of polygons are {names}.</source>
<translation>O ficheiro de {option} tem várias camadas; as de polígonos são {names}.</translation>
</message>
<message>
<source>Name one, as in {example}.</source>
<translation>Indique uma, como em {example}.</translation>
</message>
<message>
<source>{SHAKEMAP} is of one earthquake, and there are {count:,}.</source>
<translation>{SHAKEMAP} é de um só sismo, e há {count:,}.</translation>
</message>
<message>
<source>In {name}, the input's field '{old}' is kept as '{title}'.</source>
<translation>Em {name}, o campo '{old}' da entrada é mantido como '{title}'.</translation>
</message>
<message>
<source>{where} refuses it ({lastError}).</source>
<translation>{where} recusa-o ({lastError}).</translation>
</message>
<message>
<source>Try a GeoPackage.</source>
<translation>Experimente um GeoPackage.</translation>
</message>
<message>
<source>It does not know that earthquake.</source>
<translation>Não conhece esse sismo.</translation>
</message>
<message>
<source>Check the id.</source>
<translation>Verifique o id.</translation>
</message>
<message>
<source>It says that the earthquake was deleted.</source>
<translation>Diz que o sismo foi eliminado.</translation>
</message>
<message>
<source>'{url}' is not followed: an address must begin with http:// or https://.</source>
<translation>Não se segue '{url}': um endereço tem de começar por http:// ou https://.</translation>
</message>
<message>
<source>Data: {credit}. Retrieved {days}{mirror}.</source>
<translation>Dados: {credit}. Obtidos em {days}{mirror}.</translation>
</message>
<message>
<source>{error} Replies from the cache are used instead.</source>
<translation>{error} Usam-se em vez disso respostas da cache.</translation>
</message>
<message>
<source>{title} has nothing for this request.</source>
<translation>{title} nada tem para este pedido.</translation>
</message>
<message>
<source>The cached reply is damaged.</source>
<translation>A resposta em cache está danificada.</translation>
</message>
<message>
<source>Run it again when online.</source>
<translation>Repita quando tiver ligação.</translation>
</message>
<message>
<source>{title} has stopped answering.</source>
<translation>{title} deixou de responder.</translation>
</message>
<message>
<source>{title} is busy ({status}); trying again.</source>
<translation>{title} está ocupado ({status}); a tentar de novo.</translation>
</message>
<message>
<source>{title} is down or busy (status {status}).</source>
<translation>{title} está em baixo ou ocupado (estado {status}).</translation>
</message>
<message>
<source>{title} refused the request (status {status}).</source>
<translation>{title} recusou o pedido (estado {status}).</translation>
</message>
<message>
<source>The reply of {title} was cut off.</source>
<translation>A resposta de {title} foi cortada.</translation>
</message>
<message>
<source>{title} sent a web page instead of data.</source>
<translation>{title} enviou uma página web em vez de dados.</translation>
</message>
<message>
<source>Check any proxy, or try later.</source>
<translation>Verifique o proxy ou tente mais tarde.</translation>
</message>
<message>
<source>{title} sent an empty reply.</source>
<translation>{title} enviou uma resposta vazia.</translation>
</message>
<message>
<source>Cannot reach {host} ({cause}).</source>
<translation>Não é possível contactar {host} ({cause}).</translation>
</message>
<message>
<source>Check the network, and the proxy under Settings ▸ Options ▸ Network.</source>
<translation>Verifique a rede, e o proxy em Configurações ▸ Opções ▸ Rede.</translation>
</message>
<message>
<source>The reply is over the limit of {most_mb} MB.</source>
<translation>A resposta excede o limite de {most_mb} MB.</translation>
</message>
<message>
<source>Narrow the request.</source>
<translation>Restrinja o pedido.</translation>
</message>
<message>
<source>{host} was silent for {patience_s:g} s.</source>
<translation>{host} ficou calado durante {patience_s:g} s.</translation>
</message>
<message>
<source>Try again later, or raise {TIMEOUT_S}.</source>
<translation>Tente mais tarde, ou aumente {TIMEOUT_S}.</translation>
</message>
<message>
<source>{host} is sending its reply too slowly for it ever to end.</source>
<translation>{host} envia a resposta tão devagar que nunca acabaria.</translation>
</message>
<message>
<source>The earthquake near {town}</source>
<translation>O sismo perto de {town}</translation>
</message>
<message>
<source>{title} (simulated data)</source>
<translation>{title} (dados simulados)</translation>
</message>
<message>
<source>{count:,} classified earthquakes</source>
<translation>{count:,} sismos classificados</translation>
</message>
<message>
<source>{count:,} earthquakes</source>
<translation>{count:,} [count|sismo|sismos]</translation>
</message>
<message>
<source>M {value:.1f} from the intensities</source>
<translation>M {value:.1f} segundo as intensidades</translation>
</message>
<message>
<source>{count:,} points with a degree</source>
<translation>{count:,} [count|ponto|pontos] com grau</translation>
</message>
<message>
<source>scale {scale}</source>
<translation>escala {scale}</translation>
</message>
<message>
<source>scale not stated</source>
<translation>escala não indicada</translation>
</message>
<message>
<source>The epicentre is {km:.0f} km from the middle of the map, on a bearing of {bearing:.0f}°.</source>
<translation>O epicentro está a {km:.0f} km do centro do mapa, com um azimute de {bearing:.0f}°.</translation>
</message>
<message>
<source>The layers' metadata credit {count:,} more sources.</source>
<translation>Os metadados das camadas creditam mais {count:,} fontes.</translation>
</message>
<message>
<source>Laws: {laws}.</source>
<translation>Leis: {laws}.</translation>
</message>
<message>
<source>Law: {law}.</source>
<translation>Lei: {law}.</translation>
</message>
<message>
<source>1 point lies outside the frame.</source>
<translation>1 ponto fica fora do mapa.</translation>
</message>
<message>
<source>{count:,} points lie outside the frame.</source>
<translation>{count:,} [count|ponto|pontos] [count|fica|ficam] fora do mapa.</translation>
</message>
<message>
<source>Borders</source>
<translation>Fronteiras</translation>
</message>
<message>
<source>Countries</source>
<translation>Países</translation>
</message>
<message>
<source>Locate's regions</source>
<translation>Regiões de Localizar</translation>
</message>
<message>
<source>{letter}  {law}: MI {mi:.1f}</source>
<translation>{letter}  {law}: MI {mi:.1f}</translation>
</message>
<message>
<source>Layout</source>
<translation>Composição</translation>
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
<translation>Livre de rótulos</translation>
</message>
<message>
<source>Deeper minimum, implausible</source>
<translation>Mínimo mais fundo, implausível</translation>
</message>
<message>
<source>Places, close up</source>
<translation>Localidades, pormenor</translation>
</message>
<message>
<source>The layers have nothing to draw.</source>
<translation>As camadas não têm nada para desenhar.</translation>
</message>
<message>
<source>Choose others, or give an {EXTENT}.</source>
<translation>Escolha outras, ou dê uma {EXTENT}.</translation>
</message>
<message>
<source>W</source>
<translation>O</translation>
</message>
<message>
<source>Each basin against the ground outside all basins, with its 95 % interval. Open circles are not shown to differ from zero, allowing for the number tested.</source>
<translation>Cada bacia face ao terreno exterior a todas, com o seu intervalo de 95 %. Nos círculos vazios não se demonstra diferença de zero, dado o número de testes.</translation>
</message>
<message>
<source>Each unit against '{name}', with its 95 % interval. Open circles are not shown to differ from zero, allowing for the number tested.</source>
<translation>Cada unidade face a '{name}', com o seu intervalo de 95 %. Nos círculos vazios não se demonstra diferença de zero, dado o número de testes.</translation>
</message>
<message>
<source>These are the {count} best-reported of {total}.</source>
<translation>São as {count} com mais observações de {total}.</translation>
</message>
<message>
<source>(points)</source>
<translation>(pontos)</translation>
</message>
<message>
<source>Degrees of intensity</source>
<translation>Graus de intensidade</translation>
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
<translation>Povoações: {credit}.</translation>
</message>
<message>
<source>Macroseis {version}; Lambert azimuthal equal-area projection, WGS84.</source>
<translation>Macroseis {version}; projeção azimutal equivalente de Lambert, WGS84.</translation>
</message>
<message>
<source>Where marks would pile up, one is drawn for several.</source>
<translation>Onde os símbolos se amontoariam, desenha-se um por vários.</translation>
</message>
<message>
<source>Epicentres that would hide one another are parted, by up to {km:.0f} km.</source>
<translation>Os epicentros que se tapariam foram afastados, até {km:.0f} km.</translation>
</message>
<message>
<source>The inset has those that lie beyond the frame.</source>
<translation>O encarte mostra os que ficam fora da moldura.</translation>
</message>
<message>
<source>a  The data</source>
<translation>a  Os dados</translation>
</message>
<message>
<source>b  The fitted ground</source>
<translation>b  O terreno ajustado</translation>
</message>
<message>
<source>a  The geology, and each report</source>
<translation>a  A geologia e cada observação</translation>
</message>
<message>
<source>a  The basins, and each report</source>
<translation>a  As bacias e cada observação</translation>
</message>
<message>
<source>b  The residuals, interpolated</source>
<translation>b  Os resíduos, interpolados</translation>
</message>
<message>
<source>a  The whole</source>
<translation>a  O conjunto</translation>
</message>
<message>
<source>b  The damage, close up</source>
<translation>b  Os danos, em pormenor</translation>
</message>
<message>
<source>A checkerboard with squares of {km:g} km was planted on these same paths. The map is blank where under 30 % of it came back. What is shown is smoothed and drawn towards the mean, so true differences are larger.</source>
<translation>Plantou-se nestes mesmos trajetos um xadrez com casas de {km:g} km. O mapa fica em branco onde se recuperou menos de 30 %. O que se mostra está suavizado e puxado para a média, pelo que as diferenças reais são maiores.</translation>
</message>
<message>
<source>one law</source>
<translation>uma só lei</translation>
</message>
<message>
<source>the map</source>
<translation>o mapa</translation>
</message>
<message>
<source>earthquakes left out, each with its own level, predicted by</source>
<translation>sismos excluídos, cada um com o seu nível, previstos por</translation>
</message>
<message>
<source>rms error</source>
<translation>erro rms</translation>
</message>
<message>
<source>The map's values, and where López Casado's five tendencies fall for an I0 of VIII.</source>
<translation>Os valores do mapa, e onde caem as cinco tendências de López Casado para uma I0 de VIII.</translation>
</message>
<message>
<source>Degrees lost over the first 50 km</source>
<translation>Graus perdidos nos primeiros 50 km</translation>
</message>
<message>
<source>Cells</source>
<translation>Células</translation>
</message>
<message>
<source>fault</source>
<translation>falha</translation>
</message>
<message>
<source>probability</source>
<translation>probabilidade</translation>
</message>
<message>
<source>95 % from</source>
<translation>95 % desde</translation>
</message>
<message>
<source>to</source>
<translation>até</translation>
</message>
<message>
<source>Faults that cannot be read</source>
<translation>Falhas que não se conseguem ler</translation>
</message>
<message>
<source>note</source>
<translation>nota</translation>
</message>
<message>
<source>{equation}, with D the {distance} distance in km, and σ = {sigma:.2f}.</source>
<translation>{equation}, com D a distância {distance} em km, e σ = {sigma:.2f}.</translation>
</message>
<message>
<source>{citation}, by the method '{method}'.</source>
<translation>{citation}, pelo método '{method}'.</translation>
</message>
<message>
<source>σ between events</source>
<translation>σ entre eventos</translation>
</message>
<message>
<source>σ within an event</source>
<translation>σ dentro de um evento</translation>
</message>
<message>
<source>rms of the fit</source>
<translation>rms do ajuste</translation>
</message>
<message>
<source>rms with each event left out</source>
<translation>rms excluindo cada evento</translation>
</message>
<message>
<source>quantity</source>
<translation>grandeza</translation>
</message>
<message>
<source>value ± standard error</source>
<translation>valor ± erro-padrão</translation>
</message>
<message>
<source>Left: every point, with running means. Right: each event's mean. Neither should trend.</source>
<translation>Esquerda: todos os pontos, com médias móveis. Direita: a média de cada evento. Nenhum deveria mostrar deriva.</translation>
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
<translation>resíduo médio</translation>
</message>
<message>
<source>rms if left out</source>
<translation>rms se excluído</translation>
</message>
<message>
<source>intercept</source>
<translation>ordenada</translation>
</message>
<message>
<source>Each event's median distances</source>
<translation>Distâncias medianas de cada evento</translation>
</message>
<message>
<source>regression of degree on distance</source>
<translation>regressão do grau sobre a distância</translation>
</message>
<message>
<source>mean r²</source>
<translation>r² médio</translation>
</message>
<message>
<source>events that it fits best</source>
<translation>eventos que melhor ajusta</translation>
</message>
<message>
<source>Median distance of each degree, darker for larger events; then each event's line in ln D.</source>
<translation>Distância mediana de cada grau, mais escura nos eventos maiores; depois a reta de cada evento em ln D.</translation>
</message>
<message>
<source>Median distance (km)</source>
<translation>Distância mediana (km)</translation>
</message>
<message>
<source>through the events</source>
<translation>pelos sismos</translation>
</message>
<message>
<source>pooled fit</source>
<translation>ajuste conjunto</translation>
</message>
<message>
<source>The lines through the events are those of Le Goff et al.'s figures 3 and 4. They differ from the pooled fit because each event counts once there, however few its points; and because an event's intercept, which is its intensity at 1 km, swings with its own slope. The pooled fit has one slope for all.</source>
<translation>As retas pelos sismos são as das figuras 3 e 4 de Le Goff et al. Diferem do ajuste conjunto porque nelas cada sismo conta uma vez, por poucos pontos que tenha; e porque a sua ordenada na origem, que é a sua intensidade a 1 km, oscila com o seu próprio declive. O ajuste conjunto tem um só declive.</translation>
</message>
<message>
<source>Across the edge</source>
<translation>Através do bordo</translation>
</message>
<message>
<source>From just outside the basins to just inside, the residual steps by {step:+.2f} degrees (95 % interval {low:+.2f} to {high:+.2f}).</source>
<translation>De logo fora das bacias para logo dentro, o resíduo salta {step:+.2f} graus (intervalo de 95 %: {low:+.2f} a {high:+.2f}).</translation>
</message>
<message>
<source>The residual against distance to the basins' edge, with its 95 % band. Zero is the mean outside.</source>
<translation>O resíduo em função da distância ao bordo das bacias, com a sua faixa de 95 %. Zero é a média exterior.</translation>
</message>
<message>
<source>Distance to the edge (km): outside &lt; 0 &lt; inside</source>
<translation>Distância ao bordo (km): fora &lt; 0 &lt; dentro</translation>
</message>
<message>
<source>Of the {total:,} places that reported several earthquakes, {count:,} differ from zero at 95 %. A term is drawn towards zero unless many earthquakes agree on it.</source>
<translation>Das {total:,} localidades com dados de vários sismos, {count:,} diferem de zero a 95 %. Um termo aproxima-se de zero a não ser que muitos sismos concordem nele.</translation>
</message>
<message>
<source>The clearest places. Each dot is one earthquake; the bar is the place's term, with its 95 % interval.</source>
<translation>As localidades mais claras. Cada ponto é um sismo; a barra é o termo da localidade, com o seu intervalo de 95 %.</translation>
</message>
<message>
<source>place</source>
<translation>localidade</translation>
</message>
<message>
<source>term</source>
<translation>termo</translation>
</message>
<message>
<source>standard error</source>
<translation>erro-padrão</translation>
</message>
<message>
<source>most marked in</source>
<translation>mais marcado em</translation>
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
<translation>Ano</translation>
</message>
<message>
<source>Earthquake, in the order of its id</source>
<translation>Sismo, por ordem de id</translation>
</message>
<message>
<source>Intensity against time. Estimates have 90 % intervals, and those under IV are not drawn. Early centuries look quiet because their record is thin.</source>
<translation>A intensidade ao longo do tempo. As estimativas têm intervalos de 90 %, e as inferiores a IV não são desenhadas. Os primeiros séculos parecem calmos porque o seu registo é escasso.</translation>
</message>
<message>
<source>strongest earthquakes</source>
<translation>sismos mais fortes</translation>
</message>
<message>
<source>intensity</source>
<translation>intensidade</translation>
</message>
<message>
<source>estimated: 90 % interval {low:.1f} to {high:.1f}</source>
<translation>estimada: intervalo de 90 % de {low:.1f} a {high:.1f}</translation>
</message>
<message>
<source>Each law against distance, dashed beyond its range of sizes or distances.</source>
<translation>Cada lei em função da distância, tracejada fora da sua gama de magnitudes ou distâncias.</translation>
</message>
<message>
<source>The band is ±σ.</source>
<translation>A banda é ±σ.</translation>
</message>
<message>
<source>Dots are the radii of isoseismals, moved by their difference of I0.</source>
<translation>Os pontos são raios de isossistas, deslocados pela sua diferença de I0.</translation>
</message>
<message>
<source>Dots are the reports of the earthquakes nearest in size.</source>
<translation>Os pontos são as observações dos sismos de magnitude mais próxima.</translation>
</message>
<message>
<source>The last panel sets observed against predicted, with the best line.</source>
<translation>O último painel confronta o observado com o previsto, com a reta de melhor ajuste.</translation>
</message>
<message>
<source>mean at a distance</source>
<translation>média a cada distância</translation>
</message>
<message>
<source>Each by its own class</source>
<translation>Cada um segundo a sua classe</translation>
</message>
<message>
<source>slope {slope:.2f}, rms {rms:.2f}</source>
<translation>declive {slope:.2f}, rms {rms:.2f}</translation>
</message>
<message>
<source>Predicted intensity</source>
<translation>Intensidade prevista</translation>
</message>
<message>
<source>Observed intensity</source>
<translation>Intensidade observada</translation>
</message>
<message>
<source>Region {name}: γ = {gamma0:.3g}·f^{exponent:.2f} per km.</source>
<translation>Região {name}: γ = {gamma0:.3g}·f^{exponent:.2f} por km.</translation>
</message>
<message>
<source>The PSA relation is {equation}; errors are standard errors.</source>
<translation>A relação de PSA é {equation}; os erros são erros-padrão.</translation>
</message>
<message>
<source>region</source>
<translation>região</translation>
</message>
<message>
<source>Left: γ with its standard error, and the power law. Right: region {name} at {frequency:g} Hz, each record less the mean of its earthquake.</source>
<translation>Esquerda: γ com o seu erro-padrão, e a lei de potência. Direita: região {name} a {frequency:g} Hz, cada registo menos a média do seu sismo.</translation>
</message>
<message>
<source>Frequency (Hz)</source>
<translation>Frequência (Hz)</translation>
</message>
<message>
<source>r less its mean (km)</source>
<translation>r menos a sua média (km)</translation>
</message>
<message>
<source>ln(F·√r) less its mean</source>
<translation>ln(F·√r) menos a sua média</translation>
</message>
<message>
<source>γ at each frequency</source>
<translation>γ em cada frequência</translation>
</message>
<message>
<source>records</source>
<translation>registos</translation>
</message>
<message>
<source>{low:.2f} to {high:.2f}</source>
<translation>{low:.2f} a {high:.2f}</translation>
</message>
<message>
<source>Our sizes, with their 95 % intervals, against the given ones.</source>
<translation>As nossas magnitudes, com os seus intervalos de 95 %, contra as dadas.</translation>
</message>
<message>
<source>equal</source>
<translation>iguais</translation>
</message>
<message>
<source>bias {bias:+.2f}</source>
<translation>viés {bias:+.2f}</translation>
</message>
<message>
<source>given size</source>
<translation>magnitude dada</translation>
</message>
<message>
<source>size from the intensities</source>
<translation>magnitude segundo as intensidades</translation>
</message>
<message>
<source>95 % radius, km</source>
<translation>raio de 95 %, km</translation>
</message>
<message>
<source>given longitude</source>
<translation>longitude dada</translation>
</message>
<message>
<source>given latitude</source>
<translation>latitude dada</translation>
</message>
<message>
<source>km apart</source>
<translation>km de distância</translation>
</message>
<message>
<source>longitude</source>
<translation>longitude</translation>
</message>
<message>
<source>latitude</source>
<translation>latitude</translation>
</message>
<message>
<source>size (95 %)</source>
<translation>magnitude (95 %)</translation>
</message>
<message>
<source>law</source>
<translation>lei</translation>
</message>
<message>
<source>The best-reported earthquakes: intensity against km from our epicentre, with the law ± σ.</source>
<translation>Os sismos com mais observações: intensidade em função dos km ao nosso epicentro, com a lei ± σ.</translation>
</message>
<message>
<source>Beside the classic solution</source>
<translation>Ao lado da solução clássica</translation>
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
<translation>As regiões de 50, 80 e 95 %; e a intensidade em função da distância, com a lei ± σ.</translation>
</message>
<message>
<source>Bakun–Wentworth</source>
<translation>Bakun–Wentworth</translation>
</message>
<message>
<source>km east</source>
<translation>km para leste</translation>
</message>
<message>
<source>km north</source>
<translation>km para norte</translation>
</message>
<message>
<source>Warnings in full</source>
<translation>Todos os avisos</translation>
</message>
<message>
<source>Rows and files</source>
<translation>Linhas e ficheiros</translation>
</message>
<message>
<source>Chosen for you</source>
<translation>Escolhido automaticamente</translation>
</message>
<message>
<source>Sources</source>
<translation>Fontes</translation>
</message>
<message>
<source>Epicentral distance (km)</source>
<translation>Distância epicentral (km)</translation>
</message>
<message>
<source>median distance</source>
<translation>distância mediana</translation>
</message>
<message>
<source>{count:,} points lie within {swath_km:g} km of a line {along_km:.1f} km long. Slope is the steepest at each place, over two cells of the DEM. The p-value is that of a trend with slope, allowing for the residuals' spatial correlation.</source>
<translation>{count:,} [count|ponto|pontos] [count|está|estão] a menos de {swath_km:g} km de uma linha de {along_km:.1f} km. O declive é o máximo em cada lugar, sobre duas células do MDE. O valor p é o de uma deriva com o declive, admitindo a correlação espacial dos resíduos.</translation>
</message>
<message>
<source>The section. Lines are the kriged residual and the ground along it, dots are the points; basins are shaded.</source>
<translation>O perfil. As linhas são o resíduo krigado e o terreno ao longo dele, e os círculos são os pontos; as bacias estão sombreadas.</translation>
</message>
<message>
<source>N NE E SE S SW W NW</source>
<translation>N NE E SE S SO O NO</translation>
</message>
<message>
<source>Elevation (m)</source>
<translation>Altitude (m)</translation>
</message>
<message>
<source>Slope (°)</source>
<translation>Declive (°)</translation>
</message>
<message>
<source>Distance along the line (km)</source>
<translation>Distância ao longo da linha (km)</translation>
</message>
<message>
<source>Residual against the slope at each point.</source>
<translation>O resíduo em função do declive em cada ponto.</translation>
</message>
<message>
<source>in a basin</source>
<translation>numa bacia</translation>
</message>
<message>
<source>The radii of each class's isoseismals, with its published law for three epicentral intensities. The last panel has the five laws for an I0 of VIII.</source>
<translation>Os raios das isossistas de cada classe, com a sua lei publicada para três intensidades epicentrais. O último painel tem as cinco leis para uma I0 de VIII.</translation>
</message>
<message>
<source>Radius (km)</source>
<translation>Raio (km)</translation>
</message>
<message>
<source>{count} of {total} groups have a law of the form '{form}'.</source>
<translation>{count} de {total} grupos têm uma lei da forma '{form}'.</translation>
</message>
<message>
<source>{equation}, with S = I0 and D = √(R² + r0²). Errors are standard errors from leaving earthquakes out; coefficients that trade off have large ones.</source>
<translation>{equation}, com S = I0 e D = √(R² + r0²). Os erros são erros-padrão obtidos excluindo sismos; são grandes nos coeficientes que se compensam.</translation>
</message>
<message>
<source>group</source>
<translation>grupo</translation>
</message>
<message>
<source>The forms compared</source>
<translation>As formas comparadas</translation>
</message>
<message>
<source>The left-out rms is the error on earthquakes that the fit has not seen, and the one to choose by. The absorption coefficient is c = a3/a2, per km. two_step and the published laws are for an I0 from VI, and are scored on those earthquakes alone.</source>
<translation>O rms com exclusão é o erro em sismos que o ajuste não viu, e o que serve para escolher. O coeficiente de absorção é c = a3/a2, por km. two_step e as leis publicadas valem para I0 a partir de VI, e são avaliadas só com esses sismos.</translation>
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
<translation>raios</translation>
</message>
<message>
<source>left-out rms</source>
<translation>rms com exclusão</translation>
</message>
<message>
<source>The radii, and each form at the group's median I0. The form chosen is the thick line.</source>
<translation>Os raios, e cada forma na I0 mediana do grupo. A forma escolhida é a linha grossa.</translation>
</message>
<message>
<source>On these {count:,} points, '{law}' has the lowest rms, {rms:.2f}.</source>
<translation>Nestes {count:,} [count|ponto|pontos], '{law}' tem o menor rms, {rms:.2f}.</translation>
</message>
<message>
<source>Bias is the mean of observed minus predicted. The log likelihood is the mean for one point, and higher is better; it and Z need a σ.</source>
<translation>O viés é a média do observado menos o previsto. A log-verosimilhança é a média por ponto, e quanto maior, melhor; ela e Z exigem um σ.</translation>
</message>
<message>
<source>bias</source>
<translation>viés</translation>
</message>
<message>
<source>log likelihood</source>
<translation>log-verosimilhança</translation>
</message>
<message>
<source>worst Z</source>
<translation>pior Z</translation>
</message>
<message>
<source>used outside its range</source>
<translation>usada fora da sua gama</translation>
</message>
<message>
<source>Residuals against distance, with running means.</source>
<translation>Resíduos em função da distância, com médias móveis.</translation>
</message>
<message>
<source>The leave-one-out skill is {skill:.2f}: 0 is no better than the overall shares of the tendencies, and 1 is perfect.</source>
<translation>A capacidade preditiva em validação cruzada é {skill:.2f}: 0 não melhora as proporções globais das tendências, e 1 é perfeita.</translation>
</message>
<message>
<source>Logic-tree weights, with counts in brackets</source>
<translation>Pesos da árvore lógica, com as contagens entre parênteses</translation>
</message>
<message>
<source>dominant</source>
<translation>dominante</translation>
</message>
<message>
<source>The weights of each tendency.</source>
<translation>Os pesos de cada tendência.</translation>
</message>
<message>
<source>Weight</source>
<translation>Peso</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>Largura de banda</translation>
</message>
<message>
<source>Skill for left-out events; {bandwidth_km:.3g} km is used, at a usual epicentre.</source>
<translation>Capacidade preditiva com eventos excluídos; usam-se {bandwidth_km:.3g} km, num epicentro típico.</translation>
</message>
<message>
<source>Skill</source>
<translation>Capacidade preditiva</translation>
</message>
<message>
<source>as in the study</source>
<translation>como no estudo</translation>
</message>
<message>
<source>another law</source>
<translation>outra lei</translation>
</message>
<message>
<source>without outliers</source>
<translation>sem valores atípicos</translation>
</message>
<message>
<source>without poor reports</source>
<translation>sem observações duvidosas</translation>
</message>
<message>
<source>half degrees down</source>
<translation>meios graus para baixo</translation>
</message>
<message>
<source>half degrees up</source>
<translation>meios graus para cima</translation>
</message>
<message>
<source>instruments</source>
<translation>instrumentos</translation>
</message>
<message>
<source>as given</source>
<translation>o dado</translation>
</message>
<message>
<source>the intensities</source>
<translation>as intensidades</translation>
</message>
<message>
<source>the strongest reports</source>
<translation>as observações mais fortes</translation>
</message>
<message>
<source>without the survey {name}</source>
<translation>sem o inquérito {name}</translation>
</message>
<message>
<source>without {place}</source>
<translation>sem {place}</translation>
</message>
<message>
<source>The size and the shift of the epicentre under each variant, and without each of the reports that count most. The bands are the study's 95 % interval and 50 % region.</source>
<translation>O tamanho e o desvio do epicentro em cada variante, e sem cada uma das observações que mais contam. As faixas são o intervalo de 95 % e a região de 50 % do estudo.</translation>
</message>
<message>
<source>size</source>
<translation>tamanho</translation>
</message>
<message>
<source>variant</source>
<translation>variante</translation>
</message>
<message>
<source>earthquake</source>
<translation>sismo</translation>
</message>
<message>
<source>quality</source>
<translation>qualidade</translation>
</message>
<message>
<source>origin: {origin}; Mw: {size}</source>
<translation>origem: {origin}; Mw: {size}</translation>
</message>
<message>
<source>{count:,} of {total:,} earthquakes are mapped.</source>
<translation>Cartografam-se {count:,} de {total:,} sismos.</translation>
</message>
<message>
<source>from</source>
<translation>de</translation>
</message>
<message>
<source>Decay with distance</source>
<translation>Decaimento com a distância</translation>
</message>
<message>
<source>isoseismal</source>
<translation>isossista</translation>
</message>
<message>
<source>equal-area radius (km)</source>
<translation>raio equivalente (km)</translation>
</message>
<message>
<source>90 % from</source>
<translation>90 % de</translation>
</message>
<message>
<source>{count:,} [count|outlier counts|outliers count] for less; the worst come first.</source>
<translation>{count:,} [count|valor atípico|valores atípicos] [count|conta|contam] menos; os piores vêm primeiro.</translation>
</message>
<message>
<source>report</source>
<translation>observação</translation>
</message>
<message>
<source>misfit (σ)</source>
<translation>desajuste (σ)</translation>
</message>
<message>
<source>The reports, and the map's mean around each distance.</source>
<translation>As observações, e a média do mapa em torno de cada distância.</translation>
</message>
<message>
<source>reports</source>
<translation>observações</translation>
</message>
<message>
<source>outliers</source>
<translation>atípicos</translation>
</message>
<message>
<source>Distance from the rupture (km)</source>
<translation>Distância à rotura (km)</translation>
</message>
<message>
<source>The intensities give no azimuth. The source is about {length_km:.0f} km long.</source>
<translation>As intensidades não dão azimute. A fonte mede cerca de {length_km:.0f} km.</translation>
</message>
<message>
<source>The source strikes {azimuth:.0f}° ± {az_err:.0f}° (90 %), and is about {length_km:.0f} km long.</source>
<translation>A fonte tem direção {azimuth:.0f}° ± {az_err:.0f}° (90 %) e mede cerca de {length_km:.0f} km.</translation>
</message>
<message>
<source>azimuth (°)</source>
<translation>azimute (°)</translation>
</message>
<message>
<source>length (km)</source>
<translation>comprimento (km)</translation>
</message>
<message>
<source>width (km)</source>
<translation>largura (km)</translation>
</message>
<message>
<source>The probability of each strike; dotted, knowing nothing.</source>
<translation>A probabilidade de cada direção; a pontilhado, sem saber nada.</translation>
</message>
<message>
<source>Strike (° from north)</source>
<translation>Direção (° a partir do norte)</translation>
</message>
<message>
<source>% a degree</source>
<translation>% por grau</translation>
</message>
<message>
<source>The depth is {depth_km:.0f} km (95 %: {depth_low:.0f} to {depth_high:.0f}), and the magnitude {mi:.1f} ({mi_low:.1f} to {mi_high:.1f}).</source>
<translation>A profundidade é de {depth_km:.0f} km (95 %: {depth_low:.0f} a {depth_high:.0f}), e a magnitude, {mi:.1f} ({mi_low:.1f} a {mi_high:.1f}).</translation>
</message>
<message>
<source>depth (km)</source>
<translation>profundidade (km)</translation>
</message>
<message>
<source>magnitude</source>
<translation>magnitude</translation>
</message>
<message>
<source>A deeper source must be larger. The shades hold 50, 80 and 95 %.</source>
<translation>Uma fonte mais profunda tem de ser maior. Os tons contêm 50, 80 e 95 %.</translation>
</message>
<message>
<source>Magnitude</source>
<translation>Magnitude</translation>
</message>
<message>
<source>What has changed</source>
<translation>O que mudou</translation>
</message>
<message>
<source>No report or origin is known to have been edited.</source>
<translation>Não consta que alguma observação ou origem tenha sido editada.</translation>
</message>
<message>
<source>question</source>
<translation>pergunta</translation>
</message>
<message>
<source>before</source>
<translation>antes</translation>
</message>
<message>
<source>now</source>
<translation>agora</translation>
</message>
<message>
<source>The answers are as they were.</source>
<translation>As respostas não mudaram.</translation>
</message>
<message>
<source>What became of the rows</source>
<translation>O que aconteceu às linhas</translation>
</message>
<message>
<source>step</source>
<translation>passo</translation>
</message>
<message>
<source>rows read</source>
<translation>linhas lidas</translation>
</message>
<message>
<source>used</source>
<translation>usadas</translation>
</message>
<message>
<source>set aside</source>
<translation>postas de parte</translation>
</message>
<message>
<source>Study of {count:,} earthquakes</source>
<translation>Estudo de {count:,} [count|sismo|sismos]</translation>
</message>
<message>
<source>Study of an earthquake</source>
<translation>Estudo de um sismo</translation>
</message>
<message>
<source>Attenuation is not shown to vary from place to place, so it has no map.</source>
<translation>Não se demonstra que a atenuação varie de local para local, pelo que não tem mapa.</translation>
</message>
<message>
<source>Tables and plots</source>
<translation>Tabelas e gráficos</translation>
</message>
<message>
<source>Methods</source>
<translation>Métodos</translation>
</message>
<message>
<source>The data were analysed with Macroseis {version}.</source>
<translation>Os dados foram analisados com o Macroseis {version}.</translation>
</message>
<message>
<source>The data were edited after their import.</source>
<translation>Os dados foram editados depois de importados.</translation>
</message>
<message>
<source>To repeat this study</source>
<translation>Para repetir este estudo</translation>
</message>
<message>
<source>No basins were given to test.</source>
<translation>Não foram dadas bacias para testar.</translation>
</message>
<message>
<source>{count:,} points, with mean {mean:+.3f} and standard deviation {sd:.3f}, are mapped on cells of {cell:.3g} km, up to {reach:.3g} km from a point.</source>
<translation>{count:,} [count|ponto|pontos], com média {mean:+.3f} e desvio-padrão {sd:.3f}, são cartografados em células de {cell:.3g} km, até {reach:.3g} km de um ponto.</translation>
</message>
<message>
<source>The surface steps by {step:+.2f} at the basins' edges.</source>
<translation>A superfície salta {step:+.2f} nos bordos das bacias.</translation>
</message>
<message>
<source>Earthquakes left out</source>
<translation>Sismos excluídos</translation>
</message>
<message>
<source>The sequences are dealt into five sets, and each is predicted by the map of the other four. Each earthquake's level and slope are first taken out of both. The variogram of an earthquake's own patches is {model}.</source>
<translation>As sequências repartem-se por cinco grupos, e cada um é previsto com o mapa dos outros quatro. Antes tiram-se de ambos o nível e o declive de cada sismo. O variograma das manchas próprias de um sismo é {model}.</translation>
</message>
<message>
<source>the ground's map</source>
<translation>o mapa do terreno</translation>
</message>
<message>
<source>a blank map</source>
<translation>um mapa em branco</translation>
</message>
<message>
<source>predicted by</source>
<translation>previstos por</translation>
</message>
<message>
<source>Leave-one-out errors</source>
<translation>Erros de validação cruzada</translation>
</message>
<message>
<source>each point predicted from the others by</source>
<translation>cada ponto previsto com os outros por</translation>
</message>
<message>
<source>mean error</source>
<translation>erro médio</translation>
</message>
<message>
<source>Leave-one-out errors of {methods}.</source>
<translation>Erros de validação cruzada ({methods}).</translation>
</message>
<message>
<source>Predicted from the other points</source>
<translation>Previsto com os outros pontos</translation>
</message>
<message>
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<source>Error</source>
<translation>Erro</translation>
</message>
<message>
<source>Points</source>
<translation>Pontos</translation>
</message>
<message>
<source>Residual against distance</source>
<translation>Resíduo em função da distância</translation>
</message>
<message>
<source>The earthquakes' own levels and decays account for {std:.2f} degrees rms (p = {p_value:.3f}), about a level of {level:+.2f}. They are the law's misfit, and every contrast allows for them.</source>
<translation>Os níveis e decaimentos próprios dos sismos explicam {std:.2f} graus rms (p = {p_value:.3f}), em torno de um nível de {level:+.2f}. São o desajuste da lei, e todos os contrastes os têm em conta.</translation>
</message>
<message>
<source>Residuals from the law, and what the earthquakes' own terms leave; with running means.</source>
<translation>Resíduos da lei, e o que deixam os termos próprios dos sismos; com médias móveis.</translation>
</message>
<message>
<source>Variogram</source>
<translation>Variograma</translation>
</message>
<message>
<source>The model is {model}. What was not given is fitted to the points themselves by restricted maximum likelihood, not to the classes plotted here.</source>
<translation>O modelo é {model}. O que não foi dado é ajustado aos próprios pontos por máxima verosimilhança restrita, não às classes aqui desenhadas.</translation>
</message>
<message>
<source>The variogram. Larger dots stand for more pairs of points.</source>
<translation>O variograma. Os pontos maiores representam mais pares.</translation>
</message>
<message>
<source>Separation (km)</source>
<translation>Separação (km)</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semivariância</translation>
</message>
<message>
<source>{count:,} of the {total:,} basins hold points. Allowing for testing so many (Holm), these differ from the reference: {value}. A contrast is by generalised least squares, so near neighbours on either side of an edge count most.</source>
<translation>{count:,} das {total:,} bacias contêm pontos. Tendo em conta tantos testes (Holm), diferem da referência: {value}. Um contraste faz-se por mínimos quadrados generalizados, pelo que contam mais os vizinhos próximos de ambos os lados de um bordo.</translation>
</message>
<message>
<source>outside all basins</source>
<translation>fora de todas as bacias</translation>
</message>
<message>
<source>The basins with most points: their values and mean, and contrast with 95 % interval.</source>
<translation>As bacias com mais pontos: os seus valores e média, e o contraste com o intervalo de 95 %.</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>Contrast with the top row</source>
<translation>Contraste com a linha de cima</translation>
</message>
<message>
<source>Each basin</source>
<translation>Cada bacia</translation>
</message>
<message>
<source>basin</source>
<translation>bacia</translation>
</message>
<message>
<source>mean</source>
<translation>média</translation>
</message>
<message>
<source>surface mean</source>
<translation>média da superfície</translation>
</message>
<message>
<source>contrast</source>
<translation>contraste</translation>
</message>
<message>
<source>se</source>
<translation>e. p.</translation>
</message>
<message>
<source>least effect</source>
<translation>efeito mínimo</translation>
</message>
<message>
<source>all basins</source>
<translation>todas as bacias</translation>
</message>
<message>
<source>rejected</source>
<translation>rejeitada</translation>
</message>
<message>
<source>passes</source>
<translation>passa</translation>
</message>
<message>
<source>{outcome}, but few sites are in doubt</source>
<translation>{outcome}, mas há poucos sítios em dúvida</translation>
</message>
<message>
<source>By event it passes: the misfit is no more than whole earthquakes scatter by.</source>
<translation>Por evento passa: o desajuste não excede a dispersão entre sismos.</translation>
</message>
<message>
<source>Each row counts the sites that reached a degree; |Z| ≥ {critical_z:g} rejects the law there. Z takes the sites as independent. Z by event takes only the earthquakes as independent, and needs five of them.</source>
<translation>Cada linha conta os sítios que atingiram um grau; |Z| ≥ {critical_z:g} rejeita aí a lei. Z supõe os sítios independentes. Z por evento só supõe independentes os sismos, e exige cinco.</translation>
</message>
<message>
<source>threshold</source>
<translation>limiar</translation>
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
<translation>Sítios com cada grau ou mais, ± dois desvios-padrão.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Limiar</translation>
</message>
<message>
<source>Sites</source>
<translation>Sítios</translation>
</message>
<message>
<source>Residuals against the normal</source>
<translation>Resíduos face à normal</translation>
</message>
<message>
<source>In units of σ, their mean is {mean:+.2f} and their standard deviation {std:.2f}; a true law gives about 0 and 1.</source>
<translation>Em unidades de σ, a sua média é {mean:+.2f} e o desvio-padrão {std:.2f}; uma lei correta dá cerca de 0 e 1.</translation>
</message>
<message>
<source>The histogram with the normal, and the difference.</source>
<translation>O histograma com a normal, e a diferença.</translation>
</message>
<message>
<source>Residual / σ</source>
<translation>Resíduo / σ</translation>
</message>
<message>
<source>Share of the points</source>
<translation>Proporção dos pontos</translation>
</message>
<message>
<source>Observed − normal</source>
<translation>Observado − normal</translation>
</message>
<message>
<source>There is no algorithm '{name}'. 'macroseis list' names them.</source>
<translation>Não há algoritmo '{name}'. 'macroseis list' enumera-os.</translation>
</message>
<message>
<source>For the layouts</source>
<translation>Para as composições</translation>
</message>
<message>
<source>not set</source>
<translation>por indicar</translation>
</message>
<message>
<source>{name} was {old}, and is now {new}.</source>
<translation>{name} era {old}, e agora é {new}.</translation>
</message>
<message>
<source>Given anew: {names}.</source>
<translation>Indicados de novo: {names}.</translation>
</message>
<message>
<source>Taken as you have redrawn them: {names}.</source>
<translation>Usadas tal como as redesenhou: {names}.</translation>
</message>
<message>
<source>The law was {old}, and is now {new}.</source>
<translation>A lei era {old}, e agora é {new}.</translation>
</message>
<message>
<source> (simulated)</source>
<translation> (simulação)</translation>
</message>
<message>
<source>Degrees corrected</source>
<translation>Graus corrigidos</translation>
</message>
<message>
<source>Reports moved</source>
<translation>Observações movidas</translation>
</message>
<message>
<source>Reports given to another earthquake</source>
<translation>Observações atribuídas a outro sismo</translation>
</message>
<message>
<source>Reports added</source>
<translation>Observações acrescentadas</translation>
</message>
<message>
<source>Reports deleted</source>
<translation>Observações apagadas</translation>
</message>
<message>
<source>Reports set aside</source>
<translation>Observações postas de parte</translation>
</message>
<message>
<source>Reports filtered out</source>
<translation>Observações filtradas</translation>
</message>
<message>
<source>The epicentre of {name} was moved {km:.1f} km, to longitude {lon:.3f}, latitude {lat:.3f}.</source>
<translation>O epicentro de {name} foi movido {km:.1f} km, para longitude {lon:.3f}, latitude {lat:.3f}.</translation>
</message>
<message>
<source>The magnitude of {name} was changed to {size:.1f}.</source>
<translation>A magnitude de {name} foi alterada para {size:.1f}.</translation>
</message>
<message>
<source>Report {number} was corrected to {value} in 'intensity', and to '{text}' in 'i_text'.</source>
<translation>A observação {number} foi corrigida para {value} em 'intensity' e para '{text}' em 'i_text'.</translation>
</message>
<message>
<source>Make them agree.</source>
<translation>Faça-os coincidir.</translation>
</message>
<message>
<source>Report {number} has '{text}' in 'i_text', which is no intensity.</source>
<translation>A observação {number} tem '{text}' em 'i_text', que não é uma intensidade.</translation>
</message>
<message>
<source>Write it as 7, 7.5, VII or VII-VIII.</source>
<translation>Escreva-a como 7, 7.5, VII ou VII-VIII.</translation>
</message>
<message>
<source>{title}: not done. {why}</source>
<translation>{title}: não foi feito. {why}</translation>
</message>
<message>
<source>The layout '{name}' is not exported. {why}</source>
<translation>A composição '{name}' não é exportada. {why}</translation>
</message>
<message>
<source>It has no page.</source>
<translation>Não tem nenhuma página.</translation>
</message>
<message>
<source>QGIS cannot draw it: check the size of its page.</source>
<translation>O QGIS não a consegue desenhar: verifique o tamanho da página.</translation>
</message>
<message>
<source>Other results</source>
<translation>Outros resultados</translation>
</message>
<message>
<source>The study would overwrite an input, {used}.</source>
<translation>O estudo escreveria por cima de uma entrada, {used}.</translation>
</message>
<message>
<source>Choose another folder.</source>
<translation>Escolha outra pasta.</translation>
</message>
<message>
<source>{folder} holds {name}, and no earlier study.</source>
<translation>{folder} contém {name}, e nenhum estudo anterior.</translation>
</message>
<message>
<source>The study is in QGIS's temporary folder, which is deleted when QGIS quits.</source>
<translation>O estudo está na pasta temporária do QGIS, que é apagada ao sair.</translation>
</message>
<message>
<source>To keep it, choose a folder in {OUTPUT}.</source>
<translation>Para o manter, escolha uma pasta em {OUTPUT}.</translation>
</message>
<message>
<source>These files of yours are left where they were: {names}.</source>
<translation>Estes seus ficheiros ficam onde estavam: {names}.</translation>
</message>
<message>
<source>These layers are in no file of yours, so no figure has them: {names}.</source>
<translation>Estas camadas não estão em nenhum ficheiro seu, pelo que não aparecem em nenhuma figura: {names}.</translation>
</message>
<message>
<source>Save a scratch layer, and update again.</source>
<translation>Guarde a camada temporária e atualize de novo.</translation>
</message>
<message>
<source>Your layout '{name}' shows the new results under the caption that it had.</source>
<translation>A sua composição '{name}' mostra os novos resultados com a legenda que tinha.</translation>
</message>
<message>
<source>Check its figures, or print it anew.</source>
<translation>Verifique os seus números, ou imprima-a de novo.</translation>
</message>
<message>
<source>{folder} holds no study.</source>
<translation>{folder} não contém nenhum estudo.</translation>
</message>
<message>
<source>Give its folder in {STUDY}.</source>
<translation>Dê a sua pasta em {STUDY}.</translation>
</message>
<message>
<source>{file} is damaged, or of a later release.</source>
<translation>{file} está danificado ou é de uma versão posterior.</translation>
</message>
<message>
<source>Upgrade Macroseis, or delete that file and give the settings again.</source>
<translation>Atualize o Macroseis, ou apague esse ficheiro e dê de novo as definições.</translation>
</message>
<message>
<source>The edits of '{name}' cannot be saved.</source>
<translation>Não é possível guardar as edições de '{name}'.</translation>
</message>
<message>
<source>Save or discard them, and run the study again.</source>
<translation>Guarde-as ou descarte-as, e repita o estudo.</translation>
</message>
<message>
<source>The open project is reloaded.</source>
<translation>O projeto aberto é recarregado.</translation>
</message>
<message>
<source>The study's table '{table}' no longer has the field 'intensity'.</source>
<translation>A tabela '{table}' do estudo já não tem o campo 'intensity'.</translation>
</message>
<message>
<source>If you renamed it, give it that name again.</source>
<translation>Se lhe mudou o nome, volte a dar-lhe esse.</translation>
</message>
<message>
<source>The study's table '{table}' no longer has the fields {names}, so they are not read.</source>
<translation>A tabela '{table}' do estudo já não tem os campos {names}, pelo que não são lidos.</translation>
</message>
<message>
<source>date</source>
<translation>data</translation>
</message>
<message>
<source>name</source>
<translation>nome</translation>
</message>
<message>
<source>basin or unit</source>
<translation>bacia ou unidade</translation>
</message>
<message>
<source>origin from</source>
<translation>proveniência da origem</translation>
</message>
<message>
<source>degree as written</source>
<translation>grau como está escrito</translation>
</message>
<message>
<source>distance, km</source>
<translation>distância, km</translation>
</message>
<message>
<source>residual</source>
<translation>resíduo</translation>
</message>
<message>
<source>why it is set aside</source>
<translation>motivo de exclusão</translation>
</message>
<message>
<source>σ of Mw</source>
<translation>σ de Mw</translation>
</message>
<message>
<source>Mw from</source>
<translation>proveniência de Mw</translation>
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
<translation>Observações</translation>
</message>
<message>
<source>{file} cannot be read.</source>
<translation>{file} não pode ser lido.</translation>
</message>
<message>
<source>Delete it, and it is made anew.</source>
<translation>Apague-o e será feito de novo.</translation>
</message>
<message>
<source>Give a file in {INPUT}, a {FOLDER}, or a layer in {POINTS}; one of them.</source>
<translation>Dê um ficheiro em {INPUT}, uma pasta em {FOLDER} ou uma camada em {POINTS}; só um.</translation>
</message>
<message>
<source>{one} and {other} differ.</source>
<translation>{one} e {other} diferem.</translation>
</message>
<message>
<source>Give one of them.</source>
<translation>Dê um deles.</translation>
</message>
<message>
<source>The study was made with {path}, which is not there.</source>
<translation>O estudo foi feito com {path}, que não existe.</translation>
</message>
<message>
<source>Give it in {name}.</source>
<translation>Indique-o em {name}.</translation>
</message>
<message>
<source>{KEEP_AS} is for a study of one earthquake that has been located.</source>
<translation>{KEEP_AS} é para o estudo de um só sismo que tenha sido localizado.</translation>
</message>
<message>
<source>Leave it empty.</source>
<translation>Deixe-o vazio.</translation>
</message>
<message>
<source>The study is updated.</source>
<translation>O estudo está atualizado.</translation>
</message>
<message>
<source>{UNDO} changes no setting.</source>
<translation>{UNDO} não muda nenhuma definição.</translation>
</message>
<message>
<source>Leave {name} empty.</source>
<translation>Deixe {name} vazio.</translation>
</message>
<message>
<source>The study is as it was before its last update.</source>
<translation>O estudo está como antes da sua última atualização.</translation>
</message>
<message>
<source>These data give no map. {cause}</source>
<translation>Estes dados não dão nenhum mapa. {cause}</translation>
</message>
<message>
<source>Figures</source>
<translation>Figuras</translation>
</message>
<message>
<source>Read {html}, and open {project} for the layers and layouts.</source>
<translation>Leia {html}, e abra {project} para ver as camadas e composições.</translation>
</message>
<message>
<source>{low} to {high} %</source>
<translation>{low} a {high} %</translation>
</message>
<message>
<source>heavy damage</source>
<translation>danos graves</translation>
</message>
<message>
<source>not felt</source>
<translation>não sentido</translation>
</message>
<message>
<source>inferred</source>
<translation>inferida</translation>
</message>
<message>
<source>near reports</source>
<translation>junto a dados</translation>
</message>
<message>
<source>no contour</source>
<translation>não é isolinha</translation>
</message>
<message>
<source>quality {letter}</source>
<translation>qualidade {letter}</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} a {high}</translation>
</message>
<message>
<source>shakes more</source>
<translation>treme mais</translation>
</message>
<message>
<source>shakes less</source>
<translation>treme menos</translation>
</message>
<message>
<source>stands out</source>
<translation>destaca-se</translation>
</message>
<message>
<source>{count:,} or more</source>
<translation>{count:,} ou mais</translation>
</message>
<message>
<source>other units</source>
<translation>outras unidades</translation>
</message>
<message>
<source>above zero at 95 %</source>
<translation>acima de zero, a 95 %</translation>
</message>
<message>
<source>below zero at 95 %</source>
<translation>abaixo de zero, a 95 %</translation>
</message>
<message>
<source>unclassified</source>
<translation>sem classe</translation>
</message>
<message>
<source>no events</source>
<translation>sem eventos</translation>
</message>
<message>
<source>{low:.1f} to {high:.1f}</source>
<translation>{low:.1f} a {high:.1f}</translation>
</message>
<message>
<source>{option} (an option of {owner})</source>
<translation>{option} (uma opção de {owner})</translation>
</message>
<message>
<source>about {count} s left</source>
<translation>faltam cerca de {count} s</translation>
</message>
<message>
<source>about {count} min left</source>
<translation>faltam cerca de {count} min</translation>
</message>
<message>
<source>Warning: {text}</source>
<translation>Aviso: {text}</translation>
</message>
<message>
<source>Error: {text}</source>
<translation>Erro: {text}</translation>
</message>
<message>
<source>Base map</source>
<translation>Mapa de base</translation>
</message>
<message>
<source>Macroseis example</source>
<translation>Exemplo do Macroseis</translation>
</message>
<message>
<source>Pick a trial epicentre on the map</source>
<translation>Escolher um epicentro de ensaio no mapa</translation>
</message>
<message>
<source>Add a law file</source>
<translation>Acrescentar um ficheiro de lei</translation>
</message>
<message>
<source>Use MI</source>
<translation>Usar MI</translation>
</message>
<message>
<source>Draw each law at the size that the points give at this epicentre</source>
<translation>Desenhar cada lei com a magnitude que os pontos dão neste epicentro</translation>
</message>
<message>
<source>Fields and depth</source>
<translation>Campos e profundidade</translation>
</message>
<message>
<source>Depth</source>
<translation>Profundidade</translation>
</message>
<message>
<source>Event</source>
<translation>Evento</translation>
</message>
<message>
<source>Laws</source>
<translation>Leis</translation>
</message>
<message>
<source>Size</source>
<translation>Magnitude</translation>
</message>
<message>
<source>Colour by basin</source>
<translation>Colorir por bacia</translation>
</message>
<message>
<source>Macroseis: intensity plot</source>
<translation>Macroseis: gráfico de intensidade</translation>
</message>
<message>
<source>Export the plot as PNG, SVG or PDF</source>
<translation>Exportar o gráfico como PNG, SVG ou PDF</translation>
</message>
<message>
<source>Click or drag to select on the map; hold Shift to add</source>
<translation>Clique ou arraste para selecionar no mapa; com Shift, acrescenta</translation>
</message>
<message>
<source>Choose points, and their intensity field.</source>
<translation>Escolha pontos e o seu campo de intensidade.</translation>
</message>
<message>
<source>rows of the layer have no degree or position</source>
<translation>linhas da camada não têm grau ou posição</translation>
</message>
<message>
<source> (simulated data)</source>
<translation> (dados simulados)</translation>
</message>
<message>
<source>Export the plot</source>
<translation>Exportar o gráfico</translation>
</message>
<message>
<source>Cannot write</source>
<translation>Não é possível escrever</translation>
</message>
<message>
<source>Drawn isoseismals</source>
<translation>Isossistas traçadas</translation>
</message>
<message>
<source>Earthquake</source>
<translation>Sismo</translation>
</message>
<message>
<source>Draw some isoseismals first.</source>
<translation>Trace primeiro algumas isossistas.</translation>
</message>
<message>
<source>Place the rest</source>
<translation>Localizar as restantes</translation>
</message>
<message>
<source>Draw isoseismals</source>
<translation>Traçar isossistas</translation>
</message>
<message>
<source>Measure the drawn isoseismals</source>
<translation>Medir as isossistas traçadas</translation>
</message>
<message>
<source>Open example</source>
<translation>Abrir o exemplo</translation>
</message>
<message>
<source>Download a real earthquake</source>
<translation>Descarregar um sismo real</translation>
</message>
<message>
<source>Intensity plot</source>
<translation>Gráfico de intensidade</translation>
</message>
<message>
<source>Open a model in the builder</source>
<translation>Abrir um modelo no modelador</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>In this QGIS, open it from the Processing toolbox.</source>
<translation>Neste QGIS, abra-o na caixa de ferramentas do Processamento.</translation>
</message>
<message>
<source>Edit a Copy of the Model…</source>
<translation>Editar uma cópia do modelo…</translation>
</message>
<message>
<source>The map is finished.</source>
<translation>O mapa está terminado.</translation>
</message>
<message>
<source>Open its figure</source>
<translation>Abrir a sua figura</translation>
</message>
<message>
<source>The earthquake of a report that has no place yet.</source>
<translation>O sismo de uma observação que ainda não tem lugar.</translation>
</message>
<message>
<source>Search the gazetteer</source>
<translation>Procurar no dicionário geográfico</translation>
</message>
<message>
<source>Or type longitude and latitude, and press Enter</source>
<translation>Ou escreva longitude e latitude, e prima Enter</translation>
</message>
<message>
<source>Take this place</source>
<translation>Usar este lugar</translation>
</message>
<message>
<source>Click on the map</source>
<translation>Clicar no mapa</translation>
</message>
<message>
<source>Set aside</source>
<translation>Pôr de parte</translation>
</message>
<message>
<source>Undo</source>
<translation>Anular</translation>
</message>
<message>
<source>in doubt</source>
<translation>em dúvida</translation>
</message>
<message>
<source>Reports left to place: {count:,}. Your places are kept in {file}, in the study's folder.</source>
<translation>Observações por localizar: {count:,}. Os seus lugares ficam em {file}, na pasta do estudo.</translation>
</message>
<message>
<source>Open a study first.</source>
<translation>Abra primeiro um estudo.</translation>
</message>
<message>
<source>Write the longitude and then the latitude, such as -3.99 36.95.</source>
<translation>Escreva a longitude e depois a latitude, como -3.99 36.95.</translation>
</message>
<message>
<source>This project does not show a study's reports.</source>
<translation>Este projeto não mostra as observações de um estudo.</translation>
</message>
<message>
<source>its place was not found</source>
<translation>o seu lugar não foi encontrado</translation>
</message>
<message>
<source>The study's reports cannot be written.</source>
<translation>Não é possível escrever as observações do estudo.</translation>
</message>
<message>
<source>Check that its folder can be.</source>
<translation>Verifique se é possível escrever na sua pasta.</translation>
</message>
<message>
<source>outside the basins</source>
<translation>fora das bacias</translation>
</message>
<message>
<source>other basins</source>
<translation>outras bacias</translation>
</message>
<message>
<source>Reading…</source>
<translation>A ler…</translation>
</message>
<message>
<source>(found by itself)</source>
<translation>(achada sozinha)</translation>
</message>
<message>
<source>Read the report</source>
<translation>Ler o relatório</translation>
</message>
<message>
<source>Open its folder</source>
<translation>Abrir a pasta</translation>
</message>
<message>
<source>The study is finished.</source>
<translation>O estudo terminou.</translation>
</message>
<message>
<source>It runs in the background.</source>
<translation>É executado em segundo plano.</translation>
</message>
</context>
</TS>
