(* Written by test/arithmetic/coq.test.ts from the code. Do not edit. *)
Require Import Meaning Samples.

Definition code : constants := {|
  ROUNDING := (dyadic 1 (-50));
  UNDERFLOW := (dyadic 1 (-900));
  INFLATION := (dyadic 67108865 (-26));
  GROWTH := (dyadic 281474976710657 (-48)) |}.

Definition halved : constants := {|
  ROUNDING := (dyadic 1 (-51));
  UNDERFLOW := (dyadic 1 (-901));
  INFLATION := (dyadic 134217729 (-27));
  GROWTH := (dyadic 562949953421313 (-49)) |}.

Goal forall n, INR n <= 262144 -> few n.
Proof. unfold few. intros. lra. Qed.

Goal same ([down zero; up zero])
  [(neg (dyadic 1 (-1074))); (dyadic 1 (-1074))].
Proof. now vm_compute. Qed.

Goal same ([down (dyadic 1 (-1074)); up (dyadic 1 (-1074))])
  [zero; (dyadic 1 (-1073))].
Proof. now vm_compute. Qed.

Goal same ([down (dyadic 1 (-1022)); up (dyadic 1 (-1022))])
  [(dyadic 2251799813685247 (-1073)); (dyadic 2251799813685249 (-1073))].
Proof. now vm_compute. Qed.

Goal same ([down (dyadic 1 (0)); up (dyadic 1 (0))])
  [(dyadic 4503599627370495 (-52)); (dyadic 4503599627370497 (-52))].
Proof. now vm_compute. Qed.

Goal same ([down (dyadic 3 (-1)); up (dyadic 3 (-1))])
  [(dyadic 3377699720527871 (-51)); (dyadic 3377699720527873 (-51))].
Proof. now vm_compute. Qed.

Goal same ([down (dyadic 9007199254740991 (971)); up (dyadic 9007199254740991 (971))])
  [(dyadic 9007199254740989 (971)); infinity].
Proof. now vm_compute. Qed.

Goal same ([down infinity; up infinity])
  [(dyadic 9007199254740991 (971)); infinity].
Proof. now vm_compute. Qed.

Goal same ([down nan; up nan])
  [nan; nan].
Proof. now vm_compute. Qed.

Goal same (of_pair (interval_add (neg (dyadic 3224997334337941 (-52))) (neg (dyadic 1611101051595593 (-51))) (neg (dyadic 4722122228614197 (-54))) (dyadic 619604845086831 (-51))))
  [(neg (dyadic 4405527891491491 (-52))); (neg (dyadic 3965984826035047 (-53)))].
Proof. now vm_compute. Qed.

Goal same (of_pair (interval_sub (neg (dyadic 3224997334337941 (-52))) (neg (dyadic 1611101051595593 (-51))) (neg (dyadic 4722122228614197 (-54))) (dyadic 619604845086831 (-51))))
  [(neg (dyadic 1116051756127901 (-50))); (neg (dyadic 8166686184150545 (-54)))].
Proof. now vm_compute. Qed.

Goal same (of_pair (interval_mul (neg (dyadic 3224997334337941 (-52))) (neg (dyadic 1611101051595593 (-51))) (neg (dyadic 4722122228614197 (-54))) (dyadic 619604845086831 (-51))))
  [(neg (dyadic 3549558822420635 (-54))); (dyadic 6762959792049873 (-55))].
Proof. now vm_compute. Qed.

Goal same (of_pair (interval_reciprocal (dyadic 4722122228614197 (-54)) (dyadic 619604845086831 (-51))))
  [(dyadic 4091803381720107 (-50)); (dyadic 268449340965121 (-46))].
Proof. now vm_compute. Qed.

Goal same (of_pair (to_ball (neg (dyadic 4722122228614197 (-54))) (dyadic 619604845086831 (-51))))
  [(dyadic 234716532080451 (-55)); (dyadic 4839480494654423 (-54))].
Proof. now vm_compute. Qed.

Goal same (of_pair (ends ((neg (dyadic 3224997334337941 (-52))), (dyadic 619604845086831 (-51)))))
  [(neg (dyadic 1116051756127901 (-50))); (neg (dyadic 3971575288328557 (-53)))].
Proof. now vm_compute. Qed.

Goal same (of_pair (interval_add (dyadic 2710120590368771 (-53)) (dyadic 1891243195042733 (-51)) (neg (dyadic 251 (-1071))) (dyadic 165 (-1073))))
  [(dyadic 5420241180737541 (-54)); (dyadic 3782486390085467 (-52))].
Proof. now vm_compute. Qed.

Goal same (of_pair (interval_sub (dyadic 2710120590368771 (-53)) (dyadic 1891243195042733 (-51)) (neg (dyadic 251 (-1071))) (dyadic 165 (-1073))))
  [(dyadic 5420241180737541 (-54)); (dyadic 3782486390085467 (-52))].
Proof. now vm_compute. Qed.

Goal same (of_pair (interval_mul (dyadic 2710120590368771 (-53)) (dyadic 1891243195042733 (-51)) (neg (dyadic 251 (-1071))) (dyadic 165 (-1073))))
  [(neg (dyadic 1687 (-1074))); (dyadic 139 (-1073))].
Proof. now vm_compute. Qed.

Goal same (of_pair (interval_reciprocal (dyadic 165 (-1073)) (dyadic 251 (-1071))))
  [(dyadic 9007199254740991 (971)); infinity].
Proof. now vm_compute. Qed.

Goal same (of_pair (to_ball (neg (dyadic 251 (-1071))) (dyadic 165 (-1073))))
  [(neg (dyadic 839 (-1074))); (dyadic 585 (-1073))].
Proof. now vm_compute. Qed.

Goal same (of_pair (ends ((dyadic 2710120590368771 (-53)), (dyadic 251 (-1071)))))
  [(dyadic 5420241180737541 (-54)); (dyadic 5420241180737543 (-54))].
Proof. now vm_compute. Qed.

Definition quadratics := as_table [0; 1; 1; 2; 2; 2]%nat [6; 3; 1]%nat [[0; 1; 2; 3; 4; 5]%nat; [1; 3; 4]%nat; [2; 4; 5]%nat; [3]%nat; [4]%nat; [5]%nat].

Definition v_ordinary := as_vector [(dyadic 3379618824786951 (-54)); (dyadic 323005511529269 (-101)); (dyadic 3156610606820591 (-54)); (dyadic 2516291423452963 (-102)); (dyadic 172944302932539 (-48)); (dyadic 4535738246467015 (-102)); (dyadic 6835060252369553 (-55)); (dyadic 3647917412068825 (-102)); (dyadic 1212210079171817 (-52)); (dyadic 633675974677405 (-99)); (neg (dyadic 4862201271709051 (-54))); (dyadic 3463750898021175 (-102))].

Definition f_ordinary := as_model [(dyadic 8084026891373361 (-103)); (dyadic 3712940445039345 (-54)); (neg (dyadic 3219159471304233 (-53))); (dyadic 568898168718867 (-53)); (neg (dyadic 6876061356356499 (-53))); zero; (dyadic 8797286936945801 (-53))].

Definition g_ordinary := as_model [(dyadic 2657867412932279 (-102)); (neg (dyadic 8189342082349399 (-54))); (dyadic 4714045437070211 (-54)); (dyadic 7620007902139259 (-53)); (dyadic 7158299231861167 (-53)); (dyadic 1 (0)); (dyadic 3760572563502821 (-52))].

Goal same (of_vector 6 (shift code (entry [1; 0; 2; 1]%nat) (entry [3; 1; 4; 3]%nat) (dyadic 2819227784567851 (-54)) 4 v_ordinary))
  [(dyadic 7914650770496487 (-55)); (dyadic 4856522277147655 (-103)); (dyadic 4226287829878187 (-54)); (dyadic 738116597558713 (-99)); (dyadic 2956818002856947 (-52)); (dyadic 2118905131628319 (-100)); (dyadic 6835060252369553 (-55)); (dyadic 3647917412068825 (-102)); (dyadic 1212210079171817 (-52)); (dyadic 633675974677405 (-99)); (neg (dyadic 4862201271709051 (-54))); (dyadic 3463750898021175 (-102))].
Proof. now vm_compute. Qed.

Goal same (of_pair (rescale code (v_ordinary 0) (dyadic 2819227784567851 (-54))))
  [(dyadic 4231244373581653 (-57)); (dyadic 7466438220343947 (-107))].
Proof. now vm_compute. Qed.

Goal same (of_model 3 (vector_model code 3 6 v_ordinary))
  [(dyadic 6564285955106065 (-53)); (dyadic 3379618824786951 (-54)); (dyadic 3156610606820591 (-54)); (dyadic 172944302932539 (-48))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (vector_model code 6 6 v_ordinary))
  [(dyadic 2484889674116451 (-99)); (dyadic 3379618824786951 (-54)); (dyadic 3156610606820591 (-54)); (dyadic 172944302932539 (-48)); (dyadic 6835060252369553 (-55)); (dyadic 1212210079171817 (-52)); (neg (dyadic 4862201271709051 (-54)))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (combine code 6 (dyadic 1 (0)) f_ordinary (dyadic 2819227784567851 (-54)) g_ordinary))
  [(dyadic 2258933497021253 (-99)); (dyadic 1215660019399711 (-53)); (neg (dyadic 5700577526101643 (-54))); (dyadic 1761418584264805 (-53)); (neg (dyadic 2877898846019341 (-52))); (dyadic 2819227784567851 (-54)); (dyadic 2493583867144477 (-51))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (combine code 6 (dyadic 2819227784567851 (-54)) f_ordinary zero f_ordinary))
  [(dyadic 4601356141945317 (-103)); (dyadic 4648559255349413 (-57)); (neg (dyadic 1007587771490531 (-54))); (dyadic 5698032352945855 (-59)); (neg (dyadic 2152187675212141 (-54))); zero; (dyadic 688381456322257 (-52))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (plus code 6 f_ordinary (dyadic 622933090756553 (-51)) (dyadic 2491732363026221 (-53))))
  [(dyadic 4852082028761483 (-100)); (dyadic 4348202585545889 (-53)); (neg (dyadic 3219159471304233 (-53))); (dyadic 568898168718867 (-53)); (neg (dyadic 6876061356356499 (-53))); zero; (dyadic 8797286936945801 (-53))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (product code quadratics 2 f_ordinary g_ordinary))
  [(dyadic 1070929580453859 (-47)); (neg (dyadic 6751608036163551 (-56))); (dyadic 7796937120312593 (-55)); (dyadic 2623871544228533 (-54)); (dyadic 7517707938963791 (-54)); (neg (dyadic 2872154734780205 (-55))); (neg (dyadic 7871128439221313 (-55)))].
Proof. now vm_compute. Qed.

Goal same (of_pair (ends (zero, tail code 6 3 f_ordinary)))
  [(neg (dyadic 7836674263426701 (-52))); (dyadic 7836674263426701 (-52))].
Proof. now vm_compute. Qed.

Goal same (of_pair (range code 6 (fun i => (i =? 3) || (i =? 5))%nat f_ordinary))
  [(neg (dyadic 2201912233191923 (-51))); (dyadic 225653359172263 (-47))].
Proof. now vm_compute. Qed.

Definition v_wide := as_vector [(dyadic 4718434699279517 (-53)); (dyadic 8436159101996747 (-54)); (neg (dyadic 4517683576760597 (-54))); (dyadic 7307627389503603 (-54)); (dyadic 8336170661151347 (-53)); (dyadic 934987425687881 (-51)); (dyadic 5539289440540507 (-56)); (dyadic 7159504377098617 (-53)); (neg (dyadic 8219848060888581 (-55))); (dyadic 2061532082485345 (-52)); (neg (dyadic 8496119594670271 (-53))); (dyadic 5542377108423419 (-56))].

Definition f_wide := as_model [(dyadic 2791390413969187 (-52)); (neg (dyadic 2561185551935057 (-53))); (neg (dyadic 2207954206920169 (-52))); (dyadic 8658986086108171 (-53)); (dyadic 8748732521817493 (-53)); zero; (neg (dyadic 6204088763255569 (-56)))].

Definition g_wide := as_model [(dyadic 2651795246622109 (-57)); (neg (dyadic 8826074161735225 (-53))); (dyadic 8926503676117843 (-53)); (dyadic 7781922611845773 (-53)); (neg (dyadic 3376746424461121 (-52))); (dyadic 1 (0)); (dyadic 8926640135185597 (-54))].

Goal same (of_vector 6 (shift code (entry [1; 0; 2; 1]%nat) (entry [3; 1; 4; 3]%nat) (dyadic 7362386134571933 (-53)) 4 v_wide))
  [(dyadic 3334699266286563 (-53)); (dyadic 5994054933285153 (-52)); (neg (dyadic 563451570388551 (-52))); (dyadic 3839503701115397 (-51)); (dyadic 1664116797655341 (-51)); (dyadic 3555048623011993 (-52)); (dyadic 5539289440540507 (-56)); (dyadic 7159504377098617 (-53)); (neg (dyadic 8219848060888581 (-55))); (dyadic 2061532082485345 (-52)); (neg (dyadic 8496119594670271 (-53))); (dyadic 5542377108423419 (-56))].
Proof. now vm_compute. Qed.

Goal same (of_pair (rescale code (v_wide 0) (dyadic 7362386134571933 (-53))))
  [(dyadic 3856796904828497 (-53)); (dyadic 3447812080369591 (-53))].
Proof. now vm_compute. Qed.

Goal same (of_model 3 (vector_model code 3 6 v_wide))
  [(dyadic 8707675572394653 (-51)); (dyadic 4718434699279517 (-53)); (neg (dyadic 4517683576760597 (-54))); (dyadic 8336170661151347 (-53))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (vector_model code 6 6 v_wide))
  [(dyadic 737100291627423 (-48)); (dyadic 4718434699279517 (-53)); (neg (dyadic 4517683576760597 (-54))); (dyadic 8336170661151347 (-53)); (dyadic 5539289440540507 (-56)); (neg (dyadic 8219848060888581 (-55))); (neg (dyadic 8496119594670271 (-53)))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (combine code 6 (dyadic 1 (0)) f_wide (dyadic 7362386134571933 (-53)) g_wide))
  [(dyadic 2859126344844981 (-52)); (neg (dyadic 610970126058887 (-49))); (dyadic 2880518037552207 (-53)); (dyadic 3754961124240765 (-51)); (dyadic 201781334277555 (-49)); (dyadic 7362386134571933 (-53)); (dyadic 5745515800727811 (-54))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (combine code 6 (dyadic 7362386134571933 (-53)) f_wide zero f_wide))
  [(dyadic 4563304042686673 (-53)); (neg (dyadic 4186970102988991 (-54))); (neg (dyadic 3609515228663889 (-53))); (dyadic 3538880249943315 (-52)); (dyadic 3575559127317199 (-52)); zero; (neg (dyadic 5071154284080485 (-56)))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (plus code 6 f_wide (neg (dyadic 4175350830177665 (-52))) (dyadic 328248797192831 (-52))))
  [(dyadic 5043190344398799 (-52)); (neg (dyadic 6408287584919891 (-53))); (neg (dyadic 2207954206920169 (-52))); (dyadic 8658986086108171 (-53)); (dyadic 8748732521817493 (-53)); zero; (neg (dyadic 6204088763255569 (-56)))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (product code quadratics 2 f_wide g_wide))
  [(dyadic 6083573942914209 (-49)); (dyadic 1254841432060315 (-52)); (dyadic 3577738751351855 (-54)); (neg (dyadic 2674410724022865 (-51))); (neg (dyadic 43081266175363 (-45))); (dyadic 551256401552815 (-51)); (dyadic 6971855003276335 (-53))].
Proof. now vm_compute. Qed.

Goal same (of_pair (ends (zero, tail code 6 3 f_wide)))
  [(neg (dyadic 944189041892189 (-49))); (dyadic 944189041892189 (-49))].
Proof. now vm_compute. Qed.

Goal same (of_pair (range code 6 (fun i => (i =? 3) || (i =? 5))%nat f_wide))
  [(neg (dyadic 1374648266550371 (-49))); (dyadic 1552826419134789 (-49))].
Proof. now vm_compute. Qed.

Definition v_tiny := as_vector [(dyadic 7046112505361 (-1074)); (dyadic 293 (-1072)); (dyadic 4608246704111 (-1074)); (dyadic 287 (-1074)); (neg (dyadic 11249556142747 (-1074))); (dyadic 27 (-1071)); (dyadic 3995764030141 (-1073)); (dyadic 825 (-1073)); (neg (dyadic 8374882995539 (-1073))); (dyadic 607 (-1073)); (dyadic 148091858043 (-1074)); (dyadic 279 (-1073))].

Definition f_tiny := as_model [(dyadic 435 (-1074)); (neg (dyadic 8190236440715 (-1073))); (dyadic 4071485930769 (-1073)); (dyadic 935862479825 (-1071)); (neg (dyadic 10119338608313 (-1074))); zero; (neg (dyadic 5691211267137 (-1074)))].

Definition g_tiny := as_model [(dyadic 813 (-1073)); (dyadic 2970935956751 (-1072)); (neg (dyadic 276240827395 (-1070))); (dyadic 10417779008307 (-1074)); (neg (dyadic 2303330011129 (-1072))); (dyadic 20240225330731 (-1074)); (dyadic 26539808057 (-1071))].

Goal same (of_vector 6 (shift code (entry [1; 0; 2; 1]%nat) (entry [3; 1; 4; 3]%nat) (neg (dyadic 4456403241175117 (-54))) 4 v_tiny))
  [(dyadic 3197590423077 (-1073)); (dyadic 5617700437664279 (-952)); (dyadic 654357093971 (-1074)); (dyadic 562949953421313 (-948)); (neg (dyadic 7105997787897 (-1074))); (dyadic 1 (-900)); (dyadic 3995764030141 (-1073)); (dyadic 825 (-1073)); (neg (dyadic 8374882995539 (-1073))); (dyadic 607 (-1073)); (dyadic 148091858043 (-1074)); (dyadic 279 (-1073))].
Proof. now vm_compute. Qed.

Goal same (of_pair (rescale code (v_tiny 0) (neg (dyadic 4456403241175117 (-54)))))
  [(neg (dyadic 1743067834879 (-1074))); (dyadic 1 (-900))].
Proof. now vm_compute. Qed.

Goal same (of_model 3 (vector_model code 3 6 v_tiny))
  [(dyadic 134217729 (-926)); (dyadic 7046112505361 (-1074)); (dyadic 4608246704111 (-1074)); (neg (dyadic 11249556142747 (-1074)))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (vector_model code 6 6 v_tiny))
  [(dyadic 134217729 (-926)); (dyadic 7046112505361 (-1074)); (dyadic 4608246704111 (-1074)); (neg (dyadic 11249556142747 (-1074))); (dyadic 3995764030141 (-1073)); (neg (dyadic 8374882995539 (-1073))); (dyadic 148091858043 (-1074))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (combine code 6 (dyadic 1 (0)) f_tiny (neg (dyadic 4456403241175117 (-54))) g_tiny))
  [(dyadic 1 (-900)); (neg (dyadic 4830068577985 (-1072))); (dyadic 9236355483889 (-1074)); (dyadic 2454874446907 (-1073)); (neg (dyadic 7840146811443 (-1074))); (neg (dyadic 1251757111381 (-1072))); (neg (dyadic 5743734624643 (-1074)))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (combine code 6 (neg (dyadic 4456403241175117 (-54))) f_tiny zero f_tiny))
  [(dyadic 1 (-900)); (dyadic 4052202597959 (-1074)); (neg (dyadic 31475140373 (-1068))); (neg (dyadic 57878432441 (-1069))); (dyadic 2503322736471 (-1074)); zero; (dyadic 1407892265941 (-1074))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (plus code 6 f_tiny (dyadic 1745076370361 (-1071)) (dyadic 872538185307 (-1070))))
  [(dyadic 134217729 (-926)); (neg (dyadic 1209930958765 (-1073))); (dyadic 4071485930769 (-1073)); (dyadic 935862479825 (-1071)); (neg (dyadic 10119338608313 (-1074))); zero; (neg (dyadic 5691211267137 (-1074)))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (product code quadratics 2 f_tiny g_tiny))
  [(dyadic 1 (-900)); zero; zero; zero; zero; zero; zero].
Proof. now vm_compute. Qed.

Goal same (of_pair (ends (zero, tail code 6 3 f_tiny)))
  [(neg (dyadic 4503599627370497 (-952))); (dyadic 4503599627370497 (-952))].
Proof. now vm_compute. Qed.

Goal same (of_pair (range code 6 (fun i => (i =? 3) || (i =? 5))%nat f_tiny))
  [(neg (dyadic 4503599627370497 (-952))); (dyadic 4503599627370497 (-952))].
Proof. now vm_compute. Qed.

Definition v_huge := as_vector [(dyadic 2390345556678651 (608)); (dyadic 4318335082321405 (-52)); (neg (dyadic 726061093880725 (615))); (dyadic 6469900993220681 (-54)); (neg (dyadic 6396509093993673 (609))); (dyadic 4746877236570273 (-55)); (dyadic 6270760864840889 (611)); (dyadic 3845027215643829 (-52)); (neg (dyadic 6604243949567661 (607))); (dyadic 2715184933150295 (-53)); (dyadic 1308266835200539 (614)); (dyadic 3095442329800255 (-53))].

Definition f_huge := as_model [(dyadic 3997039887940555 (-52)); (dyadic 8099240480940981 (610)); (neg (dyadic 3628757621747293 (612))); (neg (dyadic 151390468579521 (617))); (neg (dyadic 1318176530344437 (614))); zero; (neg (dyadic 1147351084324371 (613)))].

Definition g_huge := as_model [(dyadic 4350097533622631 (-52)); (dyadic 8291682265217123 (611)); (neg (dyadic 2394555108884645 (612))); (dyadic 5102914453603321 (612)); (dyadic 3974776873004121 (612)); (dyadic 2941796710330669 (613)); (neg (dyadic 3442858911065345 (612)))].

Goal same (of_vector 6 (shift code (entry [1; 0; 2; 1]%nat) (entry [3; 1; 4; 3]%nat) (neg (dyadic 6490991611336801 (-53))) 4 v_huge))
  [(dyadic 5963547920377341 (612)); (dyadic 4805036119525625 (564)); (neg (dyadic 1290935021657953 (615))); (dyadic 5728614014409069 (564)); (neg (dyadic 5206680522884245 (609))); (dyadic 199890909187303 (564)); (dyadic 6270760864840889 (611)); (dyadic 3845027215643829 (-52)); (neg (dyadic 6604243949567661 (607))); (dyadic 2715184933150295 (-53)); (dyadic 1308266835200539 (614)); (dyadic 3095442329800255 (-53))].
Proof. now vm_compute. Qed.

Goal same (of_pair (rescale code (v_huge 0) (neg (dyadic 6490991611336801 (-53)))))
  [(neg (dyadic 3445180353577841 (607))); (dyadic 3445180353577853 (557))].
Proof. now vm_compute. Qed.

Goal same (of_model 3 (vector_model code 3 6 v_huge))
  [(dyadic 535926907776345 (616)); (dyadic 2390345556678651 (608)); (neg (dyadic 726061093880725 (615))); (neg (dyadic 6396509093993673 (609)))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (vector_model code 6 6 v_huge))
  [(dyadic 6639755614038615 (-51)); (dyadic 2390345556678651 (608)); (neg (dyadic 726061093880725 (615))); (neg (dyadic 6396509093993673 (609))); (dyadic 6270760864840889 (611)); (neg (dyadic 6604243949567661 (607))); (dyadic 1308266835200539 (614))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (combine code 6 (dyadic 1 (0)) f_huge (neg (dyadic 6490991611336801 (-53))) g_huge))
  [(dyadic 2252601586113927 (566)); (neg (dyadic 3851475497517105 (610))); (neg (dyadic 1903133852907857 (612))); (neg (dyadic 33288609115823 (620))); (neg (dyadic 4068554270516955 (613))); (neg (dyadic 4239981203694081 (612))); (dyadic 372752639296219 (611))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (combine code 6 (neg (dyadic 6490991611336801 (-53))) f_huge zero f_huge))
  [(dyadic 3254697140563375 (564)); (neg (dyadic 5836675811553265 (610))); (dyadic 2615045433788783 (612)); (dyadic 3491160290941829 (612)); (dyadic 7599496854672685 (611)); zero; (dyadic 6614661053212667 (610))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (plus code 6 f_huge (neg (dyadic 3427085450251659 (608))) (neg (dyadic 3427085450251659 (608)))))
  [(dyadic 2484511108940189 (565)); (dyadic 3621234559189033 (611)); (neg (dyadic 3628757621747293 (612))); (neg (dyadic 151390468579521 (617))); (neg (dyadic 1318176530344437 (614))); zero; (neg (dyadic 1147351084324371 (613)))].
Proof. now vm_compute. Qed.

Goal same (of_model 6 (product code quadratics 2 f_huge g_huge))
  [infinity; infinity; (neg infinity); nan; nan; nan; (neg infinity)].
Proof. now vm_compute. Qed.

Goal same (of_pair (ends (zero, tail code 6 3 f_huge)))
  [(neg (dyadic 7567408402789663 (612))); (dyadic 7567408402789663 (612))].
Proof. now vm_compute. Qed.

Goal same (of_pair (range code 6 (fun i => (i =? 3) || (i =? 5))%nat f_huge))
  [(neg (dyadic 7007925512553843 (613))); (dyadic 2624515715697129 (614))].
Proof. now vm_compute. Qed.
